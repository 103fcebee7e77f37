<<<<<<< left -- pleach: the result would not parse: syntax error at `*c)`
f(a, **b, k=1)
=======
f(a, *b, k=1, *c)
>>>>>>> right
