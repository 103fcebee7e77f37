function Line() {
  log(1);
  log(2);
  log(3);
}

run();
