<<<<<<< left -- pleach: the result would not parse: syntax error at `c: 0`
f = lambda a, b=1: 0
=======
f = lambda a, b, c: 0
>>>>>>> right
