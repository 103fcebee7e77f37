rows = [
    # The head.

    first for first in all
]
