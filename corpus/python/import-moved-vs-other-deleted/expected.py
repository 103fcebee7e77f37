import abc
import json
import re
import sys
