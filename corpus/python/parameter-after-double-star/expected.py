<<<<<<< left -- pleach: the result would not parse: syntax error at `b):…`
def f(a, **options):
=======
def f(a, options, b):
>>>>>>> right
    pass
