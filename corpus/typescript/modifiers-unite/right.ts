class A {
  private limit = 1;
}
