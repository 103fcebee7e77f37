class Cart:
    @staticmethod
    def twice(n):
        m = n * 2
        return m
