class Cart:
    name = "a"
    size = 1
    limit = 4
