function size() {
  log(1);
  log(2);
  log(3);
}

run();
const n = size();
