def f():
<<<<<<< left -- pleach: the result would not parse: syntax error at `:`
    b()
=======
    a()
>>>>>>> right
