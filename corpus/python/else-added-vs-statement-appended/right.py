def f(a):
    if a:
        g(1)
        g(3)
