function f() {
  return 1;
}

run();
