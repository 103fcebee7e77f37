try:
    f()
except (A, B, C, D) as error:
    g()
