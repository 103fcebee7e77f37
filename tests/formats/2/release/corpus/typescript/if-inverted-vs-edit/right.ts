function f() {
  if (ok) {
    save(a);
    commit();
  } else {
    drop(a);
  }
}
