function f(items) {
  items.forEach((item) => {
    check(item);
    save(item);
    log(item);
  });
}
