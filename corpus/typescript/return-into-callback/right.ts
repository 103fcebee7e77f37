function f(items) {
  for (const item of items) {
    check(item);
    if (item.bad) return;
    save(item);
    log(item);
  }
}
