#!/usr/bin/env python3
"""How often a clean result passes its language's formatter, where both sides do.

A scenario is a folder with base, left, right and perhaps path. Projects configure their formatters,
so each file is tried in some common styles. A result must pass in a style in which both sides pass.
"""

import argparse
import difflib
import os
import shutil
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

Command = tuple[str, ...]

# Each command reads standard input and prints the formatted text.
STYLES: dict[str, list[Command]] = {
    ".go": [("gofmt",)],
    ".rs": [
        ("rustfmt", "--edition", edition, "--config", f"max_width={width}")
        for width in (100, 80, 120)
        for edition in ("2021", "2024")
    ],
}


@dataclass
class Outcome:
    base: Path
    # What the formatter would change in the result. Empty if it passes.
    complaint: str


def output_of(command: Sequence[str | Path], given: bytes = b"") -> bytes | None:
    """None if the command fails. It runs outside any project, whose settings it would take."""
    done = subprocess.run(command, cwd=tempfile.gettempdir(), input=given, capture_output=True, check=False)
    return done.stdout if done.returncode == 0 else None


def difference(result: bytes, formatted: bytes) -> str:
    old, new = (text.decode(errors="replace").splitlines(keepends=True) for text in (result, formatted))
    return "".join(difflib.unified_diff(old, new, "result", "formatted"))


def measure(pleach: Path, base: Path) -> Outcome | None:
    """None if pleach leaves a conflict, or the sides are not formatted alike."""
    note = base.with_name("path")
    path = note.read_text().strip() if note.exists() else base.name
    sides = [base.with_stem(stem) for stem in ("left", "right")]
    result = output_of([pleach, "merge", "--path", path, base, *sides])
    if result is None:
        return None
    texts = [side.read_bytes() for side in sides]
    complaints = []
    for style in STYLES[base.suffix]:
        if all(output_of(style, text) == text for text in texts):
            complaints.append(difference(result, output_of(style, result) or b""))
            if not complaints[-1]:
                break
    return Outcome(base, min(complaints, key=len)) if complaints else None


def report(outcomes: list[Outcome]) -> None:
    groups: dict[str, list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        groups[STYLES[outcome.base.suffix][0][0]].append(outcome)
    for name, members in [*sorted(groups.items()), ("all", outcomes)]:
        passed = sum(not it.complaint for it in members)
        print(f"{name}: {passed} of {len(members)} clean results pass ({passed / len(members):.1%})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, help="folders with scenarios in or below them")
    parser.add_argument("--pleach", default="pleach", help="the program")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--list", action="store_true", help="show what the formatter would change in each result")
    arguments = parser.parse_args()
    found = (base for folder in arguments.folders for base in sorted(folder.resolve().rglob("base.*")))
    bases = [base for base in found if base.suffix in STYLES]
    for program in sorted({STYLES[base.suffix][0][0] for base in bases} | {arguments.pleach}):
        if shutil.which(program) is None:
            parser.error(f"{program}: no such program")
    pleach = Path(shutil.which(arguments.pleach) or arguments.pleach).resolve()
    with ThreadPoolExecutor(arguments.jobs) as pool:
        outcomes = [it for it in pool.map(lambda base: measure(pleach, base), bases) if it]
    if not outcomes:
        raise SystemExit("no scenario has formatted sides and a clean result")
    for outcome in outcomes:
        if arguments.list and outcome.complaint:
            print(outcome.base.parent, outcome.complaint, sep="\n")
    report(outcomes)


if __name__ == "__main__":
    main()
