def f():
<<<<<<< left
    clamp(20, 30)
=======
    clamp(10, 25)
>>>>>>> right
