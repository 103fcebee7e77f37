def size(text):
<<<<<<< left
    return int(scale(text))
=======
    return scale(int(text))
>>>>>>> right
