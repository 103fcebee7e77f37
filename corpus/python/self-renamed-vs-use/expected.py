class A:
    @classmethod
    def f(cls, x):
<<<<<<< left -- pleach: left renamed or removed `self`, right added a use of it
        return x
=======
        return x + self.n
>>>>>>> right
