<<<<<<< left
def f(a, **options):
=======
def f(a, options, b):
>>>>>>> right
    pass
