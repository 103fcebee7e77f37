function copy(to: string, from: string) {
  log(1);
  log(2);
  log(3);
}

copy(b, a);
run();
run(2);
<<<<<<< left -- pleach: left reordered the parameters or fields of `copy`, right added a use of it
=======
copy(c, d);
>>>>>>> right
