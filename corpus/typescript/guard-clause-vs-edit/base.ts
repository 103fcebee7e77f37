function f() {
  if (ok) {
    save(a);
    return 1;
  }
  return 0;
}
