class A {
  readonly limit = 1;
}
