def f(count=1):
    return count


def g():
    pass


def h():
<<<<<<< left
    return 0
=======
    return f(size=2)
>>>>>>> right
