def f(size=1):
    return size


def g():
    pass


def h():
    return f(size=2)
