import os
import sys


def f():
    return f"{os.sep}{sys.argv}"
