<<<<<<< left -- pleach: the result would not parse: syntax error at `/, c):…`
def f(a, *, b, c):
=======
def f(a, b, /, c):
>>>>>>> right
    pass
