function f() {
<<<<<<< left
  return 1;
=======
  return 2;
>>>>>>> right
}
run();
