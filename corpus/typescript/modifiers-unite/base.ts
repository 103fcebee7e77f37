class A {
  limit = 1;
}
