APPS = [
    "a",
<<<<<<< left
    "b",
=======
    "c",
>>>>>>> right
]
