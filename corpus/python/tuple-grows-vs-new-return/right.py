def split(s):
    log(s)
    if not s:
        return "", ""
    a, b = cut(s)
    return a, b
