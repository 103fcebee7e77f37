try:
    f()
<<<<<<< left
except Third:
=======
except Fourth:
>>>>>>> right
    a()
except Second:
    b()
