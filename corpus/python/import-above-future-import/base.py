"""Tools."""

# Imports.

import sys
