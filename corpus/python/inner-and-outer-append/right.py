def f(a):
    for x in a:
        g(x)
        h(x)
