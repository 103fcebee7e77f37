function f(
  a: number,
<<<<<<< left -- pleach: this would not parse
  ...b: any
  // more
=======
  b: any,
  // more
  c: number,
>>>>>>> right
) {}
