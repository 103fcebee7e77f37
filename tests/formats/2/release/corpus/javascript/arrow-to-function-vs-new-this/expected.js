class A {
  f() {
    run(function () {
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: right added `this.stop()`, left took its class away
=======
      this.stop();
>>>>>>> right
    });
  }
}
