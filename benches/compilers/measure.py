"""Merges each scenario with git and with pleach, and compiles the clean results."""

import hashlib
import json
import subprocess
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from toolchain import Failure, Toolchain


class Verdict(Enum):
    STOPS = "stops"
    COMPILES = "compiles"
    FAILS = "fails to compile"


@dataclass
class Result:
    verdict: Verdict
    #: The compiler's first error, or pleach's reason for its first conflict.
    message: str


@dataclass
class Pair:
    folder: Path
    edits: str
    git: Result
    pleach: Result

    def is_false_alarm(self) -> bool:
        """An upper bound, since a result that compiles can still be wrong."""
        return self.git.verdict is Verdict.COMPILES and self.pleach.verdict is Verdict.STOPS


class Judge:
    """Remembers the compiler's verdicts in a file, since a new pleach changes few results."""

    def __init__(self, toolchain: Toolchain, file: Path) -> None:
        self._toolchain = toolchain
        self._file = file
        self._errors: dict[str, str] = json.loads(file.read_text()) if file.exists() else {}

    def judge(self, path: str, text: bytes) -> Result:
        key = hashlib.sha256(f"{self._toolchain.version}\n{path}\n".encode() + text).hexdigest()
        if key not in self._errors:
            self._errors[key] = self._toolchain.first_error(path, text.decode(errors="replace"))
        return Result(Verdict.FAILS if self._errors[key] else Verdict.COMPILES, self._errors[key])

    def save(self) -> None:
        partial = self._file.with_suffix(".partial")
        partial.write_text(json.dumps(self._errors))
        partial.replace(self._file)


def measure(toolchain: Toolchain, git: Path, pleach: Path, out: Path) -> list[Pair]:
    folders = scenario_folders(out / toolchain.name)
    judge = Judge(toolchain, out / f"{toolchain.name}-verdicts.json")
    try:
        return [_merge_both_ways(folder, git, pleach, judge) for folder in folders]
    finally:
        judge.save()


def print_table(languages: dict[str, list[Pair]]) -> None:
    print("| Language | Pairs | Tool | Clean | Fail to compile | Share | False alarms |\n" + "|---" * 7 + "|")
    for language, pairs in {**languages, "total": [pair for pairs in languages.values() for pair in pairs]}.items():
        alarms = sum(pair.is_false_alarm() for pair in pairs)
        print(f"| {language} | {len(pairs)} | git | {_counts([pair.git for pair in pairs])} | |")
        print(f"| | | pleach | {_counts([pair.pleach for pair in pairs])} | {alarms} |")


def print_list(pairs: list[Pair]) -> None:
    for label, chosen in (
        ("failure", [pair for pair in pairs if pair.pleach.verdict is Verdict.FAILS]),
        ("false alarm", [pair for pair in pairs if pair.is_false_alarm()]),
    ):
        for pair in chosen:
            print(label, pair.folder, pair.edits, f"git {pair.git.verdict.value}", pair.pleach.message, sep="\t")


def scenario_folders(folder: Path) -> list[Path]:
    folders = sorted(why.parent for why in folder.glob("*/why"))
    if not folders:
        raise Failure(f"{folder} holds no scenarios: run `generate` first")
    return folders


def merge_with_pleach(pleach: Path, folder: Path) -> tuple[bytes | None, str]:
    """The clean result, or None and the reason for the first conflict."""
    path, base, left, right = _files(folder)
    return _merge([pleach, "merge", "--explain", "--path", path, base, left, right], folder, range(1, 2))


def _files(folder: Path) -> list[str]:
    path = (folder / "path").read_text().strip()
    return [path, *(side + Path(path).suffix for side in ("base", "left", "right"))]


def _merge(command: list[str | Path], folder: Path, conflict_codes: range) -> tuple[bytes | None, str]:
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    messages = done.stderr.decode(errors="replace").splitlines()
    if done.returncode == 0:
        return done.stdout, ""
    # Counting a crash as a conflict would make a broken tool look safe.
    if done.returncode not in conflict_codes:
        raise Failure(f"{command[0]} ended with status {done.returncode} in {folder}: {' '.join(messages)}")
    return None, next((line for line in messages if ": conflict" in line), "")


def _merge_both_ways(folder: Path, git: Path, pleach: Path, judge: Judge) -> Pair:
    path, base, left, right = _files(folder)

    def judged(text: bytes | None, reason: str) -> Result:
        return Result(Verdict.STOPS, reason) if text is None else judge.judge(path, text)

    by_git: list[str | Path] = [git, "merge-file", "-p", "--diff-algorithm=histogram", left, base, right]
    return Pair(
        folder,
        (folder / "why").read_text().partition("\n")[0],
        judged(*_merge(by_git, folder, range(1, 128))),
        judged(*merge_with_pleach(pleach, folder)),
    )


def _counts(results: list[Result]) -> str:
    clean = sum(result.verdict is not Verdict.STOPS for result in results)
    failed = sum(result.verdict is Verdict.FAILS for result in results)
    return f"{clean} | {failed} | {failed / max(clean, 1):.2%}"
