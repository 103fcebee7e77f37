def split(s):
    log(s)
    a, b = cut(s)
    return a, b, len(s)
