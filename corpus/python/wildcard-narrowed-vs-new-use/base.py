from math import *


def run(x):
    y = sin(x)
    return y
