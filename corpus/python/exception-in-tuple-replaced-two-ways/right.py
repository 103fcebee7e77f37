try:
    f()
except (KeyError, EOFError):
    pass
