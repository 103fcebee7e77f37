def f(a):
    if a:
        g("x", 1)
        h()
