def f(a, b=1):
    return a


def g():
    pass


def h():
    return 0
