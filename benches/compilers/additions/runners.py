"""One process for each language, which runs programs. toolchain.py gives the protocol.

`run` replies with the program's `error`, or with the `values` of the expressions that were appended to it.
"""

import platform
import sys
from abc import abstractmethod
from pathlib import Path

from toolchain import THRIFTY_JVM, Server, find_javac, find_tool, output_of

from .java import JAVA
from .javascript import JAVASCRIPT
from .python import PYTHON
from .templates import Language

SERVERS = Path(__file__).resolve().parent / "servers"


class ProgramError(Exception):
    """The program does not compile, raises an error, or reads a value before it is set."""


class Runner(Server):
    language: Language

    def __init__(self) -> None:
        self.name = self.language.name
        super().__init__()

    @abstractmethod
    def _trailer(self, expressions: str) -> str:
        """Code that hands the values of a list of expressions to the server."""

    def values(self, text: str, probes: list[str]) -> list[int]:
        reply = self.ask("run", self.language.file, f"{text}\n{self._trailer(', '.join(probes))}\n")
        if "error" in reply:
            raise ProgramError(reply["error"])
        for probe, value in zip(probes, reply["values"], strict=True):
            if not isinstance(value, int) or value <= 0:
                raise ProgramError(f"{probe} is {value}")
        return list(reply["values"])


class PythonRunner(Runner):
    language = PYTHON
    version = f"Python {platform.python_version()}"

    def _trailer(self, expressions: str) -> str:
        return f"probed = [{expressions}]"

    def _build(self, scratch: Path) -> list[str | Path]:
        return [sys.executable, "-I", SERVERS / "server.py"]


class JavaScriptRunner(Runner):
    language = JAVASCRIPT

    def __init__(self) -> None:
        self._node = find_tool("node", "install Node.js, 18 or later (Debian: nodejs)")
        self.version = f"node {output_of(self._node, '--version')}"
        super().__init__()

    def _trailer(self, expressions: str) -> str:
        return f"export default [{expressions}];"

    def _build(self, scratch: Path) -> list[str | Path]:
        return [self._node, SERVERS / "server.mjs"]


class JavaRunner(Runner):
    language = JAVA

    def __init__(self) -> None:
        self._javac = find_javac()
        self.version = output_of(self._javac, "--version")
        super().__init__()

    def _trailer(self, expressions: str) -> str:
        return f"class Probe {{ static int[] values() {{ return new int[] {{{expressions}}}; }} }}"

    def _build(self, scratch: Path) -> list[str | Path]:
        output_of(self._javac, "-d", scratch, SERVERS / "Server.java")
        return [self._javac.with_name("java"), *THRIFTY_JVM, "-cp", scratch, "Server"]


RUNNERS: dict[str, type[PythonRunner] | type[JavaScriptRunner] | type[JavaRunner]] = {
    "python": PythonRunner,
    "javascript": JavaScriptRunner,
    "java": JavaRunner,
}
