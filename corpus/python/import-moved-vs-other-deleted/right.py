import sys
import abc
import json
import re
