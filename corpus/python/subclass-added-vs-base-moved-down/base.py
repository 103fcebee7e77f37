class Base:
    pass


def a():
    pass


def b():
    pass
