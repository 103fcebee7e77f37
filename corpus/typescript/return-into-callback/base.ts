function f(items) {
  for (const item of items) {
    check(item);
    save(item);
    log(item);
  }
}
