def f(a, b):
    return a


def g():
    pass


def h():
    return 0
