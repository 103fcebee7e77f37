<<<<<<< left -- pleach: the result would not parse: syntax error at `*rest, c):…`
def f(a, *, b, c):
=======
def f(a, b, *rest, c):
>>>>>>> right
    pass
