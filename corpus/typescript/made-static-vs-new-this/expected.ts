class A {
  n = 1;

  static f() {
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: left changed where code may use `n`, right added a use of it
=======
    log(this.n);
>>>>>>> right
  }
}
