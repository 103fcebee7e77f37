from math import sin


def run(x):
    y = sin(x)
    return y
