# Copyright
# The authors

import os
