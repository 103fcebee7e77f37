package a;


class A {
  int a() {
    return 1;
  }

  int b() {
    return 2;
  }
}
