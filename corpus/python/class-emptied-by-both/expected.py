class Box:
<<<<<<< left
    def close(self):
        return 2
=======
    def open(self):
        return 1
>>>>>>> right


print(Box)
