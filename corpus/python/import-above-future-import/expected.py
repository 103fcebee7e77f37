"""Tools."""
<<<<<<< left
import os

# Imports.

=======

# Imports.

from __future__ import annotations
>>>>>>> right
import sys
