try:
    f()
except Fourth:
    a()
except Second:
    b()
