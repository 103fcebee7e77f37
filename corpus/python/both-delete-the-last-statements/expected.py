def f():
<<<<<<< left
    b()
=======
    a()
>>>>>>> right
