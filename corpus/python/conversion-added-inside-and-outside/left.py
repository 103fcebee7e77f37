def size(text):
    return int(scale(text))
