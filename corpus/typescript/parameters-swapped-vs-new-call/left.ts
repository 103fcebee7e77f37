function copy(to: string, from: string) {
  log(1);
  log(2);
  log(3);
}

copy(b, a);
run();
run(2);
