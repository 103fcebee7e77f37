"""Each language's library sources, and its compiler as a process that answers requests.

A request is a line of three words between tabs: a verb, the path of a file in the library, and a file that holds the
text to put in its place. The reply is a line of JSON, with the compiler's first `error` if there is one. `check`
replies nothing else, `outline` replies what outline.py reads, and `format` replies the formatted `text`.
"""

import json
import shutil
import subprocess
import tempfile
import zipfile
from abc import ABC, abstractmethod
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
# Each check of a Go file reads its whole package again.
MAX_PACKAGE_BYTES = 200_000
# The optimising compiler and the parallel collector cost more CPU than they save in a run this short.
THRIFTY_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn256m"]


class Failure(Exception):
    """The benchmark cannot go on. The message says what to do."""


def find_tool(name: str, remedy: str) -> Path:
    found = shutil.which(name)
    if found is None:
        raise Failure(f"cannot find {name}: {remedy}")
    return Path(found).absolute()


def find_javac() -> Path:
    return find_tool("javac", "install a JDK, 17 or later (Debian: openjdk-17-jdk-headless)").resolve()


def output_of(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise Failure(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return done.stdout.strip()


class Server(ABC):
    name: str
    version: str

    def __init__(self) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="pleach-compilers-")
        self._server: subprocess.Popen[str] | None = None

    @abstractmethod
    def _build(self, scratch: Path) -> list[str | Path]:
        """Builds the server, and returns the command that starts it."""

    def ask(self, verb: str, path: str, text: str) -> dict[str, Any]:
        scratch = Path(self._scratch.name)
        if self._server is None:
            pipe = subprocess.PIPE
            self._server = subprocess.Popen(self._build(scratch), stdin=pipe, stdout=pipe, text=True)
        assert self._server.stdin and self._server.stdout
        (scratch / "input").write_bytes(text.encode())
        print(verb, path, scratch / "input", sep="\t", file=self._server.stdin, flush=True)
        line = self._server.stdout.readline()
        if not line:
            raise Failure(f"the {self.name} compiler stopped on {path}: see its message above")
        reply: dict[str, Any] = json.loads(line)
        return reply

    def close(self) -> None:
        if self._server is not None:
            self._server.communicate()
        self._scratch.cleanup()


class Toolchain(Server):
    @abstractmethod
    def library(self) -> dict[str, bytes]:
        """The files that may be edited, by their paths."""

    def format(self, path: str, text: str) -> str:
        return text

    def first_error(self, path: str, text: str) -> str:
        """Empty if the text compiles."""
        return str(self.ask("check", path, text).get("error", ""))


class Java(Toolchain):
    name = "java"

    def __init__(self) -> None:
        self._javac = find_javac()
        self.version = output_of(self._javac, "--version")
        super().__init__()

    def library(self) -> dict[str, bytes]:
        # Only the compiler's own sources are sure to compile against its classes.
        sources = self._javac.parent.parent / "lib" / "src.zip"
        if not sources.is_file():
            raise Failure(f"cannot find {sources}: install the JDK's sources (Debian: openjdk-17-source)")
        with zipfile.ZipFile(sources) as archive:
            names = [name for name in archive.namelist() if name.startswith("java.base/") and name.endswith(".java")]
            return {name: archive.read(name) for name in names if not name.endswith("-info.java")}

    def _build(self, scratch: Path) -> list[str | Path]:
        output_of(self._javac, "-d", scratch, *HERE.glob("java/*.java"))
        return [self._javac.with_name("java"), *THRIFTY_JVM, "-cp", scratch, "Server", scratch]


class Go(Toolchain):
    name = "go"

    def __init__(self) -> None:
        self._go = find_tool("go", "install Go, 1.19 or later (Debian: golang-go)")
        self.version = output_of(self._go, "version")
        super().__init__()

    def library(self) -> dict[str, bytes]:
        root = Path(output_of(self._go, "env", "GOROOT"), "src").resolve()
        if not (root / "fmt").is_dir():
            raise Failure(f"cannot find Go's library in {root}: install its sources (Debian: golang-src)")
        packages: dict[Path, list[Path]] = {}
        for file in root.rglob("*.go"):
            folders = set(file.relative_to(root).parts)
            if not file.name.endswith("_test.go") and not folders & {"cmd", "vendor", "testdata"}:
                packages.setdefault(file.parent, []).append(file)
        small = [files for files in packages.values() if sum(f.stat().st_size for f in files) <= MAX_PACKAGE_BYTES]
        return {file.relative_to(root).as_posix(): file.read_bytes() for files in small for file in files}

    def format(self, path: str, text: str) -> str:
        return str(self.ask("format", path, text).get("text", text))

    def _build(self, scratch: Path) -> list[str | Path]:
        output_of(self._go, "build", "-o", scratch / "server", *sorted(HERE.glob("go/*.go")))
        return [scratch / "server"]


TOOLCHAINS: dict[str, type[Java] | type[Go]] = {"java": Java, "go": Go}
