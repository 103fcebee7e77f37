function f(items) {
  items.forEach((item) => {
    check(item);
<<<<<<< left -- pleach: right added `return;`, left put it in another function
=======
    if (item.bad) return;
>>>>>>> right
    save(item);
    log(item);
  });
}
