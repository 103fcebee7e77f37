import os
from shop import BagOld
import sys


def run():
    return sys.argv, os
