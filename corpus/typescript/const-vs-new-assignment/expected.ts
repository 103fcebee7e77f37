function f() {
  const n = 1;
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: left forbade writing to `n`, right added a use of it
=======
  n = 2;
>>>>>>> right
}
