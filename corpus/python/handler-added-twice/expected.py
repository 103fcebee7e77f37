try:
    f()
<<<<<<< left
except Third:
    c()
=======
>>>>>>> right
except First:
    a()
except Second:
    b()
<<<<<<< left
=======
except Third:
    d()
>>>>>>> right
