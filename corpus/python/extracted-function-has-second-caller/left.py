def guard(degrees):
    if degrees > 250:
        raise ValueError("too hot")


def bake(degrees, minutes):
    guard(degrees)
    return degrees * minutes


def warm(degrees):
    guard(degrees)
