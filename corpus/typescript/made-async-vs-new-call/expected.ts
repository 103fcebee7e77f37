async function size() {
  log(1);
  log(2);
  log(3);
}

log(await size());
run();
run(2);
<<<<<<< left -- pleach: left changed the declaration of `size`, right added a use of it
=======
if (size() > 1) run(3);
>>>>>>> right
