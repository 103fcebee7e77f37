<<<<<<< left
class Shop extends Thread {}
=======
class Shop extends Exception {}
>>>>>>> right
