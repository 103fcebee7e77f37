ROWS = [
    ("a", 1, True),
    ("b", 2, False),
<<<<<<< left -- pleach: the rows would not all have the same number of entries
=======
    ("c", 3),
>>>>>>> right
]
