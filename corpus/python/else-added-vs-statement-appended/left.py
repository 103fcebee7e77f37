def f(a):
    if a:
        g(1)
    else:
        g(2)
