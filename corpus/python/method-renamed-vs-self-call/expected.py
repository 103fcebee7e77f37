class A:
    def read(self):
        return 1

    def b(self):
        pass

    def c(self):
<<<<<<< left
        return 0
=======
        return self.load()
>>>>>>> right
