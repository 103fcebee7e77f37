def f(a, options, b):
    pass
