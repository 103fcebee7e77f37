<<<<<<< left
SIZES = (2, 3)
=======
SIZES = (1, 2)
>>>>>>> right
