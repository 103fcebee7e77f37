function f() {
  open();
  close();
}
