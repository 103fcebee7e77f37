from os import getcwd, getpid


def f():
    return getcwd(), getpid()
