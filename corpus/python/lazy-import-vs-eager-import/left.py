import os
lazy from json import dumps
