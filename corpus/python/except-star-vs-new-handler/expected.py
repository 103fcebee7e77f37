try:
    f()
<<<<<<< left -- pleach: the result would not parse: syntax error at `except Third:…`
except* First:
    a()
except* Second:
    b()
=======
except First:
    a()
except Second:
    b()
except Third:
    c()
>>>>>>> right
