class A {
  n = 1;

  constructor() {
  log(1);
  log(2);
  log(3);
  }
}
