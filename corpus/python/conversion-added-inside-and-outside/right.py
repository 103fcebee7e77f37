def size(text):
    return scale(int(text))
