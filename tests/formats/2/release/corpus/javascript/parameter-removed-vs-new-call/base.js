function send(from, to) {
  log(1);
  log(2);
  log(3);
}

run();
