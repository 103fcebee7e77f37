import os
from shop import Bag
import sys


def run():
    return sys.argv, os
