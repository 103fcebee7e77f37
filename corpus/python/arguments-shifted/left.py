def f():
    clamp(20, 30)
