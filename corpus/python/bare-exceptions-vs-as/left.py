try:
    f()
except A, B:
    g()
