function f() {
  while (more()) {
    check(a);
    if (bad) break;
    save(a);
  }
}
