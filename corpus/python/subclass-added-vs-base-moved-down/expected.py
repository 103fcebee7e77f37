def a():
    pass


<<<<<<< left -- pleach: left moved down the declaration of `Base`, right added a use of it
=======
class Child(Base):
    pass
>>>>>>> right


def b():
    pass


class Base:
    pass
