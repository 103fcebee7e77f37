def f():
    clamp(10, 20)
