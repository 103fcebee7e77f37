def f():
    if ok:
        grant("bob", "read", 30)
