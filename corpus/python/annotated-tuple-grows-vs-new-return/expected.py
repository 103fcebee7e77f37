def split(s) -> tuple[str, str, int]:
    log(s)
<<<<<<< left
=======
    if not s:
        return "", ""
>>>>>>> right
    a, b = cut(s)
<<<<<<< left
    return a, b, len(s)
=======
    return a, b
>>>>>>> right
