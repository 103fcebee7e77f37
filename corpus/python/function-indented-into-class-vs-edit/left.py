class A:
    size = 1

    def area(self):
        total = self.size * self.size
        return total
