try:
    f()
except (A, B, C) as error:
    g()
