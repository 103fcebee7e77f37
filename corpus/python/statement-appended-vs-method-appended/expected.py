class A:
    def f(self):
        a()  # first
        b()

    def g(self):
        return 2
