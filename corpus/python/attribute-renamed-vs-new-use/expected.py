class A:
    def __init__(self):
        self.rows = []

    def g(self):
        pass

    def h(self):
<<<<<<< left -- pleach: `items` is now `rows`
        return 0
=======
        return len(self.items)
>>>>>>> right
