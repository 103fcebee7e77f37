class Cart:
    @staticmethod
    def twice(n):
        m = n * 2
<<<<<<< left -- pleach: left renamed or removed `self`, right added a use of it
=======
        m += self.count
>>>>>>> right
        return m
