def first(path):
    return open(path).readline()
