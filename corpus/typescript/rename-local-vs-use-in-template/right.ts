function f() {
  const name = read();
  log(1);
  log(2);
  log(3);
  log(`hi ${name}`);
}
