function f() {
  if (!ok) {
    return 0;
  }
  save(a);
  return 1;
}
