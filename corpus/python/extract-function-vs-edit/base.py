def bake(degrees, minutes):
    if degrees > 250:
        raise ValueError("too hot")
    return degrees * minutes
