"""Runs one Python program at a time, each as a new module. runners.py gives the protocol."""

import json
import sys
from pathlib import Path
from types import ModuleType

for request in sys.stdin:
    _, path, source = request.rstrip("\n").split("\t")
    # A data class looks its module up by name.
    module = sys.modules["program"] = ModuleType("program")
    try:
        exec(compile(Path(source).read_text(), path, "exec"), vars(module))
        reply = {"values": module.probed}
    except Exception as error:
        reply = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(reply, default=repr), flush=True)
