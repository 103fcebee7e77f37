def a():
    pass


def b():
    pass


class Base:
    pass
