function fetchAll() {
  log(1);
  log(2);
  log(3);
}

fetchAll();

function g() {
<<<<<<< left -- pleach: `load` is now `fetchAll`
=======
  load();
>>>>>>> right
}
