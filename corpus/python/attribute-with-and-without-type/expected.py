class Cart:
<<<<<<< left -- pleach: `limit` would be declared twice
    limit: int = 3
=======
>>>>>>> right
    name = "a"
    size = 1
<<<<<<< left -- pleach: `limit` would be declared twice
=======
    limit = 4
>>>>>>> right
