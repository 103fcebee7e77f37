try:
    f()
except (A, B, D) as error:
    g()
