rows = [
    zero,
    # The head.

    first
]
