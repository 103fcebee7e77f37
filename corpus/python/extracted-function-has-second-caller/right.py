def bake(degrees, minutes):
    if degrees > 280:
        raise ValueError("too hot")
    return degrees * minutes


def warm(degrees):
    pass
