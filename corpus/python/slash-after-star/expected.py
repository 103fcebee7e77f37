<<<<<<< left
def f(a, *, b, c):
=======
def f(a, b, /, c):
>>>>>>> right
    pass
