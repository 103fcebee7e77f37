def first(path):
    return open(path).readline()


def open(path):
    return io.open(path, encoding="utf-8")


def load(path):
    return open(path).read()
