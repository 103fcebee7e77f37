def size(text):
    return scale(text)
