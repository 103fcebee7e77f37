class A {
  fetchAll() {
  log(1);
  log(2);
  log(3);
  }

  g() {
<<<<<<< left -- pleach: `load` is now `fetchAll`
=======
    this.load();
>>>>>>> right
  }
}
