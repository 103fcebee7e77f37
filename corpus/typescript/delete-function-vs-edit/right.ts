function f() {
  return 2;
}

run();
