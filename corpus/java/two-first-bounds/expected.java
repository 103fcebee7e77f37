<<<<<<< left
class A<T extends Number & Cloneable> {}
=======
class A<T extends Thread & Cloneable> {}
>>>>>>> right
