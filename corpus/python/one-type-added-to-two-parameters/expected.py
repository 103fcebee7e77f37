def area(width: int, height: int):
    return width * height
