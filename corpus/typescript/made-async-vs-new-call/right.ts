function size() {
  log(1);
  log(2);
  log(3);
}

log(size());
run();
run(2);
if (size() > 1) run(3);
