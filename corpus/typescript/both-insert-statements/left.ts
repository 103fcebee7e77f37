function f() {
  open();
  read();
  close();
}
