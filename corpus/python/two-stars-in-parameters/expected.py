<<<<<<< left
def f(a, *, b, c):
=======
def f(a, b, *rest, c):
>>>>>>> right
    pass
