import sys
from os import getcwd, getpid

print(sys.argv)
