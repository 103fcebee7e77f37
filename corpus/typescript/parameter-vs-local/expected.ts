<<<<<<< left -- pleach: `n` would be declared twice
function f(a, n) {
=======
function f(a) {
>>>>>>> right
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: `n` would be declared twice
=======
  const n = 2;
>>>>>>> right
}
