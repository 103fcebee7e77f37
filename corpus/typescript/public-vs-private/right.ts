class A {
  private f() {}
}
