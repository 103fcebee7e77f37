def f():
    return g("a", 'c')
