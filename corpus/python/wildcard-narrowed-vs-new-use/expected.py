from math import sin


def run(x):
    y = sin(x)
<<<<<<< left
=======
    y += cos(x)
>>>>>>> right
    return y
