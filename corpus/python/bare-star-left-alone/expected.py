<<<<<<< left
def f(a, *, c):
=======
def f(a, *, b):
>>>>>>> right
    pass
