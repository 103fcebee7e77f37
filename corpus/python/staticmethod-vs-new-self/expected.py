class Cart:
    @staticmethod
    def twice(n):
        m = n * 2
<<<<<<< left
=======
        m += self.count
>>>>>>> right
        return m
