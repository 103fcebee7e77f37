function f() {
  while (more()) {
    for (const a of all) {
      check(a);
      save(a);
    }
  }
}
