try:
    f()
<<<<<<< left
except A, B:
=======
except (A, B) as error:
>>>>>>> right
    g()
