try:
    f()
except Third:
    c()
except First:
    a()
except Second:
    b()
