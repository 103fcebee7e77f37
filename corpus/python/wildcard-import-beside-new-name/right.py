import os
from os.path import *

print(os.name)
