rows = [
    # The head.

    first
]
