function f() {
  if (ok) {
    commit();
    save(a);
    return 1;
  }
  return 0;
}
