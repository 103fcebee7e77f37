from os import getcwd


def f():
    return getcwd()
