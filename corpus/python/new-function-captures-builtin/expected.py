import os


<<<<<<< left -- pleach: left redefined `open`, right added a use of it
def open(door):
    return door
=======
def load(path):
    return open(path).read()
>>>>>>> right
