class Box:
    def open(self):
        return 1
    def close(self):
        return 2


print(Box)
