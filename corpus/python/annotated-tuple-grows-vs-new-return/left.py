def split(s) -> tuple[str, str, int]:
    log(s)
    a, b = cut(s)
    return a, b, len(s)
