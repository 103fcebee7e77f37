def f(count=1):
    return count


def g():
    pass


def h():
    return 0
