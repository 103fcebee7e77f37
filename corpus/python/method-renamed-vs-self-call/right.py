class A:
    def load(self):
        return 1

    def b(self):
        pass

    def c(self):
        return self.load()
