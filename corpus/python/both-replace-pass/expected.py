def f():
<<<<<<< left
    a()
=======
    b()
>>>>>>> right
