def f(a):
    if a:
        return g(2)
