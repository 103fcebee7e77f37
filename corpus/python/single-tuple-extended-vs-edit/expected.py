SIZES = (g(3), 2)
