function f() {
  while (more()) {
    for (const a of all) {
      check(a);
<<<<<<< left -- pleach: right added `break;`, left put it in another loop or switch
=======
      if (bad) break;
>>>>>>> right
      save(a);
    }
  }
}
