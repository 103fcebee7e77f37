SIZES = (g(1), 2)
