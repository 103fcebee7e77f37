<<<<<<< left
class A implements Mine {}
=======
class A implements Yours {}
>>>>>>> right
