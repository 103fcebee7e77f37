rows = [
<<<<<<< left
    # The head.

    first for first in all
=======
    zero,
    # The head.

    first
>>>>>>> right
]
