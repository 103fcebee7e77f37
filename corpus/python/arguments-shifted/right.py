def f():
    clamp(10, 25)
