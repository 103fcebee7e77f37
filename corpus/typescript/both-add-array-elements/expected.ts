const steps = [
  parse,
<<<<<<< left
  check,
=======
  print,
>>>>>>> right
];
