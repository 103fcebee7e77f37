try:
    f()
except (KeyError, IOError):
    pass
