def f():
    """
    >>> f()
<<<<<<< left
    a  b
=======
    a c
>>>>>>> right
    """
