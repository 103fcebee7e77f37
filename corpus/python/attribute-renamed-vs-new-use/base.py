class A:
    def __init__(self):
        self.items = []

    def g(self):
        pass

    def h(self):
        return 0
