function f() {
  const n = 1;
  log(1);
  log(2);
  log(3);
}
