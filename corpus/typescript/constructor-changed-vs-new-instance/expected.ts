class A {
  constructor(x: number, y: number) {}
}

run();
<<<<<<< left -- pleach: left changed the parameters of `A`, right added a use of it
=======
new A(1);
>>>>>>> right
