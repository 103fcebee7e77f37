class A {
  private readonly limit = 1;
}
