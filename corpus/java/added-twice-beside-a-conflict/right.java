class A {
  void a() {}
  void b() {}
  int n = 2;
  void c() {}
  int p() {
    return 2;
  }
}
