class Base:
    pass


def a():
    pass


class Child(Base):
    pass


def b():
    pass
