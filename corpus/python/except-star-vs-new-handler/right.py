try:
    f()
except First:
    a()
except Second:
    b()
except Third:
    c()
