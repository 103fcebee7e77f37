function f() {
  while (more()) {
    check(a);
    save(a);
  }
}
