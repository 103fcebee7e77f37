from math import *


def run(x):
    y = sin(x)
    y += cos(x)
    return y
