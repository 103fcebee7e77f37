class A:
    def read(self):
        return 1

    def b(self):
        pass

    def c(self):
<<<<<<< left -- pleach: `load` is now `read`
        return 0
=======
        return self.load()
>>>>>>> right
