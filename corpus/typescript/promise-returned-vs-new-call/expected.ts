async function size(): Promise<number> {
  log(1);
  log(2);
  log(3);
}

run();
<<<<<<< left -- pleach: left changed the declaration of `size`, right added a use of it
=======
log(size() + 1);
>>>>>>> right
