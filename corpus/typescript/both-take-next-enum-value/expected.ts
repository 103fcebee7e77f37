enum Code {
  A = 1,
  B = 2,
  C = 3,
<<<<<<< left -- pleach: `4` would stand twice where all values were distinct
  D = 4,
=======
  E = 4,
>>>>>>> right
}
