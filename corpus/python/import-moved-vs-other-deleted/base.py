import sys
import abc
import json
import os
import re
