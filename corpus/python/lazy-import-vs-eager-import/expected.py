import os
from json import loads
lazy from json import dumps
