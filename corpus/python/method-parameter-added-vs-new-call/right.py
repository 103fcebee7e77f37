class A:
    def f(self, a):
        return a

    def g(self):
        pass

    def h(self):
        return self.f(1)
