STAGES = [
    "dry",
<<<<<<< left -- pleach: left put `"wash"` here, and right moved, removed or added it elsewhere
    "wash",
=======
>>>>>>> right
    "fold",
<<<<<<< left -- pleach: right put `"wash"` here, and left moved, removed or added it elsewhere
=======
    "wash",
>>>>>>> right
]
