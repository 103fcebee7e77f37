try:
    f()
<<<<<<< left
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
