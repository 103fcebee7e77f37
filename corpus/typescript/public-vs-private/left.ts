class A {
  public f() {}
}
