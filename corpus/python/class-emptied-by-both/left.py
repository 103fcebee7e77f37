class Box:
    def close(self):
        return 2


print(Box)
