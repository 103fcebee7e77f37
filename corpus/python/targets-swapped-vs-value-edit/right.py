def f():
    a, b = 1, 3
