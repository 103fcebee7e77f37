function f() {
  open();
  write();
  close();
}
