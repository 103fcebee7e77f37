import os
from json import loads
