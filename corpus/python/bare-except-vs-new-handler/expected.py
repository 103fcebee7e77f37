try:
    f()
<<<<<<< left -- pleach: the result would not parse: syntax error at `except B:…`
except:
    g()
=======
except A:
    g()
except B:
    h()
>>>>>>> right
