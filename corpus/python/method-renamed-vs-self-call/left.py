class A:
    def read(self):
        return 1

    def b(self):
        pass

    def c(self):
        return 0
