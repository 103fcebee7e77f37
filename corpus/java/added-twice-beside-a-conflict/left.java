class A {
  int n = 1;
  void a() {}
  void b() {}
  void c() {}
  int p() {
    return 1;
  }
}
