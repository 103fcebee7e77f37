import os
from shlex import join

print(os.name)
