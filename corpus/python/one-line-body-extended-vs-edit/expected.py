def f(a):
    if a:
        g("x", 2)
        h()
