function f() {
  const title = read();
  log(1);
  log(2);
  log(3);
<<<<<<< left -- pleach: `name` is now `title`
=======
  log(`hi ${name}`);
>>>>>>> right
}
