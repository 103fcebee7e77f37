"""Orders pairs of versions as pip does."""

import sys

from packaging.version import InvalidVersion, Version

for line in sys.stdin:
    try:
        left, right = map(Version, line.split())
        print((left > right) - (left < right))
    except InvalidVersion:
        print("x")
