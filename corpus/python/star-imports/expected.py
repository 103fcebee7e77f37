import os
<<<<<<< left
from prod import *
=======
from base import *
>>>>>>> right
