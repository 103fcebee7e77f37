def area(width, height: int):
    return width * height
