def split(s) -> tuple[str, str]:
    log(s)
    a, b = cut(s)
    return a, b
