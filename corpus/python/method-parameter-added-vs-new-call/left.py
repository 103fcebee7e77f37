class A:
    def f(self, a, b):
        return a

    def g(self):
        pass

    def h(self):
        return 0
