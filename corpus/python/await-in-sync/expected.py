def f():
<<<<<<< left
    a()
=======
    await a()
>>>>>>> right
