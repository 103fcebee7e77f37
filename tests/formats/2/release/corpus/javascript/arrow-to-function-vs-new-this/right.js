class A {
  f() {
    run(() => {
  log(1);
  log(2);
  log(3);
      this.stop();
    });
  }
}
