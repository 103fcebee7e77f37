function load() {
  log(1);
  log(2);
  log(3);
}

load();

function g() {
}
