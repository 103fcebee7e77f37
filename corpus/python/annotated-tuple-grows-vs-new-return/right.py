def split(s) -> tuple[str, str]:
    log(s)
    if not s:
        return "", ""
    a, b = cut(s)
    return a, b
