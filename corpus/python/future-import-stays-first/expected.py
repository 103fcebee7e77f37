from __future__ import annotations
import os
import sys
