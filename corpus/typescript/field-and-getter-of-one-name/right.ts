class A {
  a = 1;
  get size() { return 3; }
}
