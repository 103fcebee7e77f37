class A {
<<<<<<< left -- pleach: both sides added `A.n`, differently: left has `int n = 1;`, right `int n = 2;`
  int n = 1;
=======
  int n = 2;
>>>>>>> right
  void a() {}
  void b() {}
  void c() {}
  int p() {
<<<<<<< left
    return 1;
=======
    return 2;
>>>>>>> right
  }
}
