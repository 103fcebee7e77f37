function copy(from: string, to: string) {
  log(1);
  log(2);
  log(3);
}

copy(a, b);
run();
run(2);
copy(c, d);
