function f() {
  let n = 1;
  log(1);
  log(2);
  log(3);
  n = 2;
}
