package a;


class A {
  int a() {
    return 1;
  }

  int b() {
<<<<<<< left -- pleach: left renamed or removed `of`, right added a use of it
    return 2;
=======
    return of("a");
>>>>>>> right
  }
}
