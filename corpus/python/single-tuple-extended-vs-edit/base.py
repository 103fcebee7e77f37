SIZES = (g(1),)
