class A {
  readonly n = 1;

  f() {
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: left forbade writing to `n`, right added a use of it
=======
    this.n = 2;
>>>>>>> right
  }
}
