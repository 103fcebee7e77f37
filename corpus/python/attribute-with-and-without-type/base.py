class Cart:
    name = "a"
    size = 1
