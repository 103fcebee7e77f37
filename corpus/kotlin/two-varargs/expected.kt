fun join(
<<<<<<< left -- pleach: `vararg` would be declared twice
    vararg first: Int,
=======
    first: Int,
>>>>>>> right
    glue: String,
<<<<<<< left -- pleach: `vararg` would be declared twice
    rest: Int,
=======
    vararg rest: Int,
>>>>>>> right
) = glue
