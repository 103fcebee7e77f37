try:
    f()
except* First:
    a()
except* Second:
    b()
