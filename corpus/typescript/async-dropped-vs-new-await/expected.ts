function f() {
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: right added `await g()`, left took its async function away
=======
  await g();
>>>>>>> right
}
