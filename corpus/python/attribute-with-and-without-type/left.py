class Cart:
    limit: int = 3
    name = "a"
    size = 1
