class Size:
    width: int
    height: int
