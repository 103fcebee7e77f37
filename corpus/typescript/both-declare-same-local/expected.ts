function f() {
<<<<<<< left -- pleach: `n` would be declared twice
  const n = 1;
=======
>>>>>>> right
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: `n` would be declared twice
=======
  let n = 2;
>>>>>>> right
}
