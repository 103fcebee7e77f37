def guard(degrees):
    if degrees > 280:
        raise ValueError("too hot")


def bake(degrees, minutes):
    guard(degrees)
    return degrees * minutes
