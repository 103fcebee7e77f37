<<<<<<< left
=======
function f() {
  return 2;
}

>>>>>>> right
run();
