class A:
    def __init__(self):
        self.rows = []

    def g(self):
        pass

    def h(self):
        return 0
