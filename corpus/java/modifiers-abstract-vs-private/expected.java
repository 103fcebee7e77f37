abstract class A {
<<<<<<< left
  abstract void f();
=======
  private void f();
>>>>>>> right
}
