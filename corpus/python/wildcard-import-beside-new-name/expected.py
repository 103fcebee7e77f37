import os
<<<<<<< left
from shlex import join
=======
from os.path import *
>>>>>>> right

print(os.name)
