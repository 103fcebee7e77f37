try:
    f()
except First:
    a()
except Second:
    b()
<<<<<<< left
except OSError:
    c()
=======
except TimeoutError:
    d()
>>>>>>> right
