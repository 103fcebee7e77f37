class Cart:
    def twice(self, n):
        m = n * 2
        return m
