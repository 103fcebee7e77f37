def area(width: int, height):
    return width * height
