<<<<<<< left -- pleach: the result would not parse: syntax error at `c):…`
def f(a, b=1):
=======
def f(a, b, c):
>>>>>>> right
    pass
