class A {
  n = 1;

  f() {
  log(1);
  log(2);
  log(3);
    log(this.n);
  }
}
