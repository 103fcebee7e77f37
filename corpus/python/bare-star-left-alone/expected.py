<<<<<<< left -- pleach: the result would not parse: syntax error at `):…`
def f(a, *, c):
=======
def f(a, *, b):
>>>>>>> right
    pass
