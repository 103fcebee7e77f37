function f() {
  if (ok) {
    save(a);
  } else {
    drop(a);
  }
}
