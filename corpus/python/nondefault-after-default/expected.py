<<<<<<< left
def f(a, b=1):
=======
def f(a, b, c):
>>>>>>> right
    pass
