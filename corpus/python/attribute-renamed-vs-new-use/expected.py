class A:
    def __init__(self):
        self.rows = []

    def g(self):
        pass

    def h(self):
<<<<<<< left
        return 0
=======
        return len(self.items)
>>>>>>> right
