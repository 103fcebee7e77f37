# coding: latin-1
# Copyright
# The authors

import os
