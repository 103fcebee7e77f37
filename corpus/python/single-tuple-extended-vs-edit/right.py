SIZES = (g(3),)
