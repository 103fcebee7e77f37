def f(a):
    if a:
        g(1)
