import os


def open(door):
    return door
