def guard(degrees):
    if degrees > 250:
        raise ValueError("too hot")


def bake(degrees, minutes):
<<<<<<< left
    guard(degrees)
=======
    if degrees > 280:
        raise ValueError("too hot")
>>>>>>> right
    return degrees * minutes


def warm(degrees):
    guard(degrees)
