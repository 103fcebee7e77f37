@cache
def f(a):
    return a
