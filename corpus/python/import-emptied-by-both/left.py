import sys
from os import getpid

print(sys.argv)
