"""Tools."""

import sys
