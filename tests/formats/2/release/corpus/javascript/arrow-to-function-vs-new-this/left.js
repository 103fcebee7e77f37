class A {
  f() {
    run(function () {
  log(1);
  log(2);
  log(3);
    });
  }
}
