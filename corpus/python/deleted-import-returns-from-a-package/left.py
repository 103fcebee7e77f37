import os
import sys


def run():
    return sys.argv, os
