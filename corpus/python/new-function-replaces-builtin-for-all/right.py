def first(path):
    return open(path).readline()


def load(path):
    return open(path).read()
