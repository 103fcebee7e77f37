<<<<<<< left
package a;
=======
package b;
>>>>>>> right

class Shop {}
