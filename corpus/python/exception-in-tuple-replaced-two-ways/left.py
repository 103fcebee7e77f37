try:
    f()
except (KeyError, OSError):
    pass
