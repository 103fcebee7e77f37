"""Tools."""

import os
import sys
