try:
    f()
<<<<<<< left -- pleach: the result would not parse: syntax error at `as error:…`
except A, B:
=======
except (A, B) as error:
>>>>>>> right
    g()
