"""Tools."""
import os

# Imports.

import sys
