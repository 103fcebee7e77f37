def f(a, b, *rest, c):
    pass
