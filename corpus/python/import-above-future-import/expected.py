"""Tools."""
<<<<<<< left -- pleach: the result would not parse: syntax error at `from __future__ import annotations…`
import os

# Imports.

=======

# Imports.

from __future__ import annotations
>>>>>>> right
import sys
