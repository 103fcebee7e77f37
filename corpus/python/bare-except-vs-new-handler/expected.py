try:
    f()
<<<<<<< left
except:
    g()
=======
except A:
    g()
except B:
    h()
>>>>>>> right
