try:
    f()
except (A, B) as error:
    g()
