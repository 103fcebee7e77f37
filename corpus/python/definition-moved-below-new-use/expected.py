import time


class Token:
    scheme = "bearer"
    size = 32
<<<<<<< left -- pleach: left moved down the declaration of `to_seconds`, right added a use of it
=======
    lifetime = to_seconds(15)
>>>>>>> right

    def __init__(self):
        self.issued = time.monotonic()

    def age(self):
        return time.monotonic() - self.issued

    def older_than(self, minutes):
        return self.age() > to_seconds(minutes)


def to_seconds(minutes):
    return minutes * 60
