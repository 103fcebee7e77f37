function f() {
<<<<<<< left
  if (!ok) {
    drop(a);
  } else {
    save(a);
=======
  if (ok) {
    save(a);
    commit();
  } else {
    drop(a);
>>>>>>> right
  }
}
