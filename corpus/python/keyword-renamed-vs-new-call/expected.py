def f(count=1):
    return count


def g():
    pass


def h():
<<<<<<< left -- pleach: left changed the parameters of `f`, right added a use of it
    return 0
=======
    return f(size=2)
>>>>>>> right
