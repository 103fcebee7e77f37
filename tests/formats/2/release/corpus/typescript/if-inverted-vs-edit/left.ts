function f() {
  if (!ok) {
    drop(a);
  } else {
    save(a);
  }
}
