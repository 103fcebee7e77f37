rows = [
<<<<<<< left -- pleach: the result would not parse: syntax error at `for first in all…`
    # The head.

    first for first in all
=======
    zero,
    # The head.

    first
>>>>>>> right
]
