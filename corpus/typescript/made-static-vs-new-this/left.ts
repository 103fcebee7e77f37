class A {
  n = 1;

  static f() {
  log(1);
  log(2);
  log(3);
  }
}
