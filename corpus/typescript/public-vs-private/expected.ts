class A {
<<<<<<< left
  public f() {}
=======
  private f() {}
>>>>>>> right
}
