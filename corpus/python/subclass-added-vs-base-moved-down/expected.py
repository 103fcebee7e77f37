def a():
    pass


<<<<<<< left
=======
class Child(Base):
    pass
>>>>>>> right


def b():
    pass


class Base:
    pass
