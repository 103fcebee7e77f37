class Cart:
    def twice(self, n):
        m = n * 2
        m += self.count
        return m
