class A {
  a = 1;
  size = 2;
}
