def f(a):
    if a:
        g(1)
        g(3)
    else:
        g(2)
