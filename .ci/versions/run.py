"""Holds `versions = "higher"` to each ecosystem's own implementation, on seeded random pairs of versions.

    .ci/versions/run.py PLEACH

pleach may leave a pair in conflict, but must never take the lower version, and must settle most of the others.
Run this with the Python that `.ci/tools` installs.
"""

import os
import random
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOOLS = Path(os.environ["PLEACH_TOOLS"])
PAIRS = 4000
LEAST_SETTLED = 0.5
GRAMMAR = """//! Language(format: 2, name: "pairs", extensions: ["pairs"], root: "file")

/// NonTerminal(children: Unordered)
file = { SOI ~ pair* ~ EOI }
/// NonTerminal(key: ["name"])
pair = { name ~ "=" ~ version }
name = @{ ASCII_DIGIT+ }
/// Terminal(merge: "HANDLER")
version = @{ (!NEWLINE ~ ANY)+ }
WHITESPACE = _{ NEWLINE }
"""

Pair = tuple[str, str]


@dataclass(frozen=True)
class Ecosystem:
    handler: str
    words: str
    separators: tuple[str, ...]
    # Reads a pair from each line, and prints their order as a number with a sign, or `x` if one is no version.
    oracle: tuple[str, ...]


def java(jars: list[Path], system: str) -> tuple[str, ...]:
    return ("java", "-cp", os.pathsep.join(map(str, jars)), str(HERE / f"{system}.java"))


ECOSYSTEMS = (
    Ecosystem(
        "composer-version",
        "dev alpha a beta b Beta RC rc stable patch pl p",
        ("-", "-", ".", "", "_", "+"),
        ("php", str(HERE / "composer.php")),
    ),
    Ecosystem(
        "gradle-version",
        "dev alpha Alpha beta Beta M m milestone CR rc RC SNAPSHOT Final GA RELEASE sp a jre",
        ("-", "-", ".", "", "_", "+"),
        java([jar for name in ("gradle", "guava") for jar in sorted(TOOLS.glob(f"gradle/**/{name}-*.jar"))], "Gradle"),
    ),
    Ecosystem(
        "maven-version",
        "alpha a beta b Beta M milestone RC cr SNAPSHOT Final ga RELEASE sp jre",
        ("-", "-", ".", ""),
        java([Path("/usr/share/java/maven3-artifact.jar")], "Maven"),
    ),
    Ecosystem(
        "pep440",
        "dev a alpha b beta rc RC c pre post r cpu",
        (".", "", "", "-", "_", "+"),
        (sys.executable, str(HERE / "pep440.py")),
    ),
    Ecosystem("gem-version", "alpha beta Beta pre rc RC a", (".", ".", "", "-"), ("ruby", str(HERE / "gems.rb"))),
    Ecosystem("semver", "alpha beta Beta rc RC next", ("-", "-", ".", "+"), ("node", str(HERE / "npm.js"))),
)


def random_version(rng: random.Random, ecosystem: Ecosystem) -> str:
    version = rng.choice(("2.0.0", "2.0.0", "2.0.0", "2.0", "2.0.1", "2.10.0", "2.9.0"))
    for _ in range(rng.choice((0, 1, 1, 1, 1, 2))):
        word, number = rng.choice(ecosystem.words.split()), rng.choice(("0", "1", "2", "9", "10"))
        parts = rng.choice(([word], [word, number], [word, number], [number]))
        version += "".join(rng.choice(ecosystem.separators) + part for part in parts)
    return version


def orders(ecosystem: Ecosystem, pairs: list[Pair]) -> list[int | None]:
    lines = "".join(f"{left} {right}\n" for left, right in pairs)
    answer = subprocess.run(ecosystem.oracle, input=lines, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [None if order == "x" else int(order) for order in answer.split()]


def taken_by(pleach: str, ecosystem: Ecosystem, pairs: list[Pair]) -> dict[int, str]:
    """The version that pleach takes of each pair that it settles."""
    with tempfile.TemporaryDirectory() as scratch:
        project = Path(scratch)
        (project / ".pleach/grammars").mkdir(parents=True)
        (project / ".pleach/config.toml").write_text('format = 1\nversions = "higher"\n')
        (project / ".pleach/grammars/pairs.pest").write_text(GRAMMAR.replace("HANDLER", ecosystem.handler))
        sides = {"base": ["1.0.0"] * len(pairs), "left": [it[0] for it in pairs], "right": [it[1] for it in pairs]}
        for side, versions in sides.items():
            (project / f"{side}.pairs").write_text("".join(f"{at}={it}\n" for at, it in enumerate(versions)))
        command = [pleach, "merge", "--mode", "structured", "--no-check", *(f"{side}.pairs" for side in sides)]
        merged = subprocess.run(command, cwd=project, capture_output=True, text=True, check=False).stdout
    settled = re.sub(r"^<{7}.*?^>{7}.*?$", "", merged, flags=re.MULTILINE | re.DOTALL)
    return {int(at): version for at, version in re.findall(r"^(\d+)=(.*)$", settled, flags=re.MULTILINE)}


def faults_of(pleach: str, ecosystem: Ecosystem) -> list[str]:
    rng = random.Random(ecosystem.handler)
    pairs = [(random_version(rng, ecosystem), random_version(rng, ecosystem)) for _ in range(PAIRS)]
    judged = zip(pairs, orders(ecosystem, pairs), strict=True)
    ordered = [(a, b) if order < 0 else (b, a) for (a, b), order in judged if order]
    taken = taken_by(pleach, ecosystem, [pair if at % 2 else (pair[1], pair[0]) for at, pair in enumerate(ordered)])
    print(f"{ecosystem.handler}: settles {len(taken)} of {len(ordered)} pairs that have an order", flush=True)
    faults = [f"took {ordered[at][0]} over {ordered[at][1]}" for at, it in taken.items() if it != ordered[at][1]]
    if len(taken) <= LEAST_SETTLED * len(ordered):
        faults.append("too few pairs are settled")
    return [f"{ecosystem.handler}: {fault}" for fault in faults]


def main(pleach: str) -> int:
    faults = [fault for ecosystem in ECOSYSTEMS for fault in faults_of(str(Path(pleach).resolve()), ecosystem)]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
