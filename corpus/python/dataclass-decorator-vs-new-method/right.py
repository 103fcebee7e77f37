class Size:
    width: int
    height: int

    def area(self):
        return self.width * self.height
