try:
    f()
except First:
    a()
except Second:
    b()
except TimeoutError:
    d()
