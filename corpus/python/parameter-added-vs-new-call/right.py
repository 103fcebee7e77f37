def f(a):
    return a


def g():
    pass


def h():
    return f(1)
