ROWS = [
    ("a", 1, True),
    ("b", 2, False),
<<<<<<< left
=======
    ("c", 3),
>>>>>>> right
]
