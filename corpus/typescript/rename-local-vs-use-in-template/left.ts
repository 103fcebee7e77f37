function f() {
  const title = read();
  log(1);
  log(2);
  log(3);
}
