class A:
    def e(self):
        pass

    def f(self):
        pass
