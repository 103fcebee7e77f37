try:
    f()
<<<<<<< left
except (KeyError, OSError):
=======
except (KeyError, EOFError):
>>>>>>> right
    pass
