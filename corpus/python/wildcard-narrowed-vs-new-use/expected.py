from math import sin


def run(x):
    y = sin(x)
<<<<<<< left -- pleach: left removed `from math import *`, right added a use of `cos`, which may need it
=======
    y += cos(x)
>>>>>>> right
    return y
