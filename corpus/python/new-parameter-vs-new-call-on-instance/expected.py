class A:
    def close(self, code):
        return 1


def one():
    return 1


def two():
    a = A()
<<<<<<< left -- pleach: left changed the parameters of `close`, right added a use of it
=======
    a.close()
>>>>>>> right
