function f() {
<<<<<<< left
  if (!ok) {
    return 0;
=======
  if (ok) {
    commit();
    save(a);
    return 1;
>>>>>>> right
  }
  save(a);
  return 1;
}
