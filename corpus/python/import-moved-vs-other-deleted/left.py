import abc
import json
import os
import re
import sys
