class A {
  void a() {}
  void b() {}
  void c() {}
  int p() {
    return 0;
  }
}
