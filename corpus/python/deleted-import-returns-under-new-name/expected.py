import os
<<<<<<< left -- pleach: left deleted `BagOld`, right moved or renamed it
=======
from shop import Bag
>>>>>>> right
import sys


def run():
    return sys.argv, os
