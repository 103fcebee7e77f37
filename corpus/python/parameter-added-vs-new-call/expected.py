def f(a, b):
    return a


def g():
    pass


def h():
<<<<<<< left
    return 0
=======
    return f(1)
>>>>>>> right
