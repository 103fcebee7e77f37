run(1);
run(2);
<<<<<<< left -- pleach: left moved down the declaration of `a`, right added a use of it
=======
run(a);
>>>>>>> right
run(3);
run(4);
const a = 1;
