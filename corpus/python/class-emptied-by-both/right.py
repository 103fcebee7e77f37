class Box:
    def open(self):
        return 1


print(Box)
