class A:
    def f(self, a, b):
        return a

    def g(self):
        pass

    def h(self):
<<<<<<< left
        return 0
=======
        return self.f(1)
>>>>>>> right
