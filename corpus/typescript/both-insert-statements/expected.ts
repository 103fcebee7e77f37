function f() {
  open();
<<<<<<< left
  read();
=======
  write();
>>>>>>> right
  close();
}
