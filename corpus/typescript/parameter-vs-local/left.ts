function f(a, n) {
  log(1);
  log(2);
  log(3);
}
