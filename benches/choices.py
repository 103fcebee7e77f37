#!/usr/bin/env python3
"""How often the choices of `pleach solve` can give the file that was committed.

Each scenario (a folder with base, left, right, expected and perhaps path) becomes a stopped merge
in a repository of its own. If pleach leaves conflicts, the choices that `--json` lists are searched
for those that have the committed words. The likeliest are applied with `--take`, and the file
counts if `pleach compare` finds it equivalent, or it differs only in empty lines and at line ends.
"""

import argparse
import json
import os
import random
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

WORD = re.compile(r"\w+")
MOST_APPLIED = 8
MOST_SEARCHED = 20_000
ENVIRONMENT = {**os.environ, "GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}


@dataclass
class Option:
    take: str
    choice: str
    words: Counter[str]


@dataclass
class Outcome:
    scenario: Path
    # Those that gave the committed file, or None if none did.
    choices: list[str] | None


def run(folder: Path, *command: str | Path, given: bytes = b"", fine: tuple[int, ...] = (0,)) -> bytes:
    done = subprocess.run(command, cwd=folder, input=given, capture_output=True, env=ENVIRONMENT, check=False)
    if done.returncode not in fine:
        raise RuntimeError(f"{command}: {done.stderr.decode(errors='replace')}")
    return done.stdout


def words(text: str) -> Counter[str]:
    return Counter(WORD.findall(text))


def squeezed(text: str) -> str:
    return "".join(text.split())


def filled_lines(text: bytes) -> list[bytes]:
    return [line.rstrip() for line in text.splitlines() if line.strip()]


def decoded(path: Path) -> str:
    return path.read_bytes().decode(errors="replace")


class Merge:
    """A repository in which git has stopped at one file."""

    def __init__(self, pleach: Path, base: Path, folder: Path) -> None:
        note = base.with_name("path")
        self.name = Path(note.read_text().strip()).name if note.exists() else f"file{base.suffix}"
        self.pleach, self.folder, self.file = pleach, folder, folder / self.name
        self.versions = [base.with_stem(stem) for stem in ("base", "left", "right")]
        self.expected = base.with_stem("expected")
        run(folder, "git", "init", "-q", "--template=")
        ids = run(folder, "git", "hash-object", "-w", "--no-filters", *self.versions).decode().split()
        self.stages = "".join(f"100644 {id} {stage}\t{self.name}\n" for stage, id in enumerate(ids, 1))
        self.stop()

    def stop(self) -> None:
        base, left, right = self.versions
        run(self.folder, "git", "update-index", "--index-info", given=self.stages.encode())
        flags = ["--diff-algorithm=histogram", "-L", "ours", "-L", "base", "-L", "theirs"]
        self.file.write_bytes(run(self.folder, "git", "merge-file", "-p", *flags, left, base, right, fine=(*range(128),)))

    def conflicts(self) -> list[dict[str, Any]]:
        [file] = json.loads(run(self.folder, self.pleach, "solve", "--json", fine=(1,)))["files"]
        return list(file["conflicts"])

    def take(self, takes: list[str]) -> bytes:
        """The file with these choices made. The merge is then as before, so its ids still hold."""
        stopped = self.file.read_bytes()
        run(self.folder, self.pleach, "solve", "--no-add", *(f"--take={take}" for take in takes))
        result = self.file.read_bytes()
        self.file.write_bytes(stopped)
        return result

    def is_committed(self, result: bytes) -> bool:
        expected = self.expected.read_bytes()
        if filled_lines(result) == filled_lines(expected):
            return True
        scenario = self.folder / ".git" / "judged"
        scenario.mkdir(exist_ok=True)
        for stem, text in {"base": b"", "left": result, "right": result, "expected": expected}.items():
            (scenario / stem).write_bytes(text)
        report = json.loads(run(self.folder, self.pleach, "compare", scenario, "--path", self.name, "--json"))
        shutil.rmtree(scenario)
        return report["files"][0]["modes"][0]["verdict"] in ("exact", "equivalent")


def options_of(conflict: dict[str, Any], expected: str) -> list[Option]:
    """One for each distinct text. Those that the committed file holds come first."""
    distinct = {choice["text"]: choice for choice in reversed(conflict["choices"]) if choice["text"] is not None}
    ranked = sorted(reversed(distinct.values()), key=lambda it: (squeezed(it["text"]) not in expected, bool(it["problems"])))
    return [Option(f"{conflict['id']}={it['choice']}", it["choice"], words(it["text"])) for it in ranked]


def sequences(options: list[list[Option]], wanted: Counter[str]) -> Iterator[list[Option]]:
    """The ways to take one option for each conflict, so that together they have just the `wanted` words."""
    most: list[Counter[str]] = [Counter()]
    for of_conflict in reversed(options):
        largest: Counter[str] = Counter()
        for option in of_conflict:
            largest |= option.words
        most.insert(0, most[0] + largest)
    pending: list[tuple[list[Option], Counter[str]]] = [([], wanted)]
    for _ in range(MOST_SEARCHED):
        if not pending:
            return
        taken, missing = pending.pop()
        if missing - most[len(taken)]:
            continue
        if len(taken) == len(options):
            yield taken
            continue
        fitting = (option for option in reversed(options[len(taken)]) if not option.words - missing)
        pending.extend(([*taken, option], missing - option.words) for option in fitting)


def measure(pleach: Path, base: Path) -> Outcome | None:
    """None if pleach leaves no conflict."""
    with tempfile.TemporaryDirectory() as folder:
        merge = Merge(pleach, base, Path(folder))
        conflicts = merge.conflicts()
        if all(conflict["line"] is None for conflict in conflicts):
            return None
        expected = decoded(merge.expected)
        options = [options_of(conflict, squeezed(expected)) for conflict in conflicts]
        firsts = [of_conflict[0] for of_conflict in options]
        first = merge.take([option.take for option in firsts]).decode(errors="replace")
        settled = words(first) - sum((option.words for option in firsts), Counter())
        found = () if settled - words(expected) else sequences(options, words(expected) - settled)
        for sequence in islice(found, MOST_APPLIED):
            if merge.is_committed(merge.take([option.take for option in sequence])):
                return Outcome(base.parent, [option.choice for option in sequence])
        return Outcome(base.parent, None)


def report(outcomes: list[Outcome]) -> None:
    groups = {str(it.scenario.parent): [] for it in outcomes} | {"all": outcomes}
    for name, members in groups.items():
        members = members or [it for it in outcomes if str(it.scenario.parent) == name]
        reached = sum(it.choices is not None for it in members)
        print(f"{name}: {reached} of {len(members)} files ({reached / len(members):.1%})")
    used = Counter(choice for it in outcomes for choice in it.choices or [])
    print("choices:", ", ".join(f"{choice} {count}" for choice, count in used.most_common()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, help="folders with scenarios in or below them")
    parser.add_argument("--pleach", default="pleach", help="the program")
    parser.add_argument("--sample", type=int, help="only this many scenarios, always the same")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--list", action="store_true", help="name the scenarios that no choices reach")
    arguments = parser.parse_args()
    program = shutil.which(arguments.pleach) or parser.error(f"{arguments.pleach}: no such program")
    found = (base for folder in arguments.folders for base in sorted(folder.resolve().rglob("base*")))
    bases = [base for base in found if base.stem == "base" and base.with_stem("expected").is_file()]
    if arguments.sample:
        bases = sorted(random.Random(1).sample(bases, min(arguments.sample, len(bases))))
    with ThreadPoolExecutor(arguments.jobs) as pool:
        outcomes = [it for it in pool.map(lambda base: measure(Path(program).resolve(), base), bases) if it]
    if not outcomes:
        raise SystemExit("no scenario is left in conflict")
    for outcome in outcomes:
        if arguments.list and outcome.choices is None:
            print(outcome.scenario)
    report(outcomes)


if __name__ == "__main__":
    main()
