class Cart:
<<<<<<< left
    limit: int = 3
=======
>>>>>>> right
    name = "a"
    size = 1
<<<<<<< left
=======
    limit = 4
>>>>>>> right
