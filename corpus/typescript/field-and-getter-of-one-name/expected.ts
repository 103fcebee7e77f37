class A {
  a = 1;
<<<<<<< left -- pleach: `size` would be declared twice
  size = 2;
=======
  get size() { return 3; }
>>>>>>> right
}
