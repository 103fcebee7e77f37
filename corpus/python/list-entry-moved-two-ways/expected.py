STAGES = [
    "dry",
<<<<<<< left
    "wash",
=======
>>>>>>> right
    "fold",
<<<<<<< left
=======
    "wash",
>>>>>>> right
]
