function Line() {
  log(1);
  log(2);
  log(3);
}

run();
<<<<<<< left -- pleach: `Row` is now `Line`
=======
show(<Row />);
>>>>>>> right
