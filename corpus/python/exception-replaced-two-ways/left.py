try:
    f()
except Third:
    a()
except Second:
    b()
