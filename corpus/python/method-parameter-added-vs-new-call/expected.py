class A:
    def f(self, a, b):
        return a

    def g(self):
        pass

    def h(self):
<<<<<<< left -- pleach: left changed the parameters of `f`, right added a use of it
        return 0
=======
        return self.f(1)
>>>>>>> right
