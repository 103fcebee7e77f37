pub enum Code {
<<<<<<< left -- pleach: `5` would stand twice where all values were distinct
    X = 5,
=======
>>>>>>> right
    A = 1,
    B = 2,
    C = 3,
    D = 4,
<<<<<<< left -- pleach: `5` would stand twice where all values were distinct
=======
    Y = 5,
>>>>>>> right
}
