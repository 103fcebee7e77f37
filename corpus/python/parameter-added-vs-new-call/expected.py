def f(a, b):
    return a


def g():
    pass


def h():
<<<<<<< left -- pleach: left changed the parameters of `f`, right added a use of it
    return 0
=======
    return f(1)
>>>>>>> right
