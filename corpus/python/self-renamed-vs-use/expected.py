class A:
    @classmethod
    def f(cls, x):
<<<<<<< left
        return x
=======
        return x + self.n
>>>>>>> right
