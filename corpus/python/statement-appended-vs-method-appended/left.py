class A:
    def f(self):
        a()  # first

    def g(self):
        return 2
