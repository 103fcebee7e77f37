<<<<<<< left
f = lambda a, b=1: 0
=======
f = lambda a, b, c: 0
>>>>>>> right
