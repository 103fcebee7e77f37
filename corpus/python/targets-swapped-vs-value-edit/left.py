def f():
    b, a = 1, 2
