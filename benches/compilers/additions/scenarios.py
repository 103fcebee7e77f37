"""Writes the pairs whose sides each run alone, and runs what pleach makes of them.

A program works if it runs, and each addition has the value that it had on its own side. Where the other side edited its
route, the value may change, and must only have been computed from values that were set. Each pair is also run with
left's addition first and with right's first. No merge tool has a say in what is kept.
"""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from random import Random

from measure import merge_with_pleach, scenario_folders
from toolchain import Failure

from .draw import Pair
from .runners import ProgramError, Runner

ORDERS = {2: "either", 1: "one", 0: "neither"}


@dataclass
class Oracle:
    probes: list[str]
    #: The value of each probe, or None if it may change.
    expected: list[int | None]
    #: Of "left first" and "right first", those that work.
    orders: list[str]

    def first_error(self, runner: Runner, text: str) -> str:
        """Empty if the program works."""
        try:
            values = runner.values(text, self.probes)
        except ProgramError as error:
            return str(error)
        changes = zip(self.probes, values, self.expected, strict=True)
        return next((f"{probe} is {value}, not {old}" for probe, value, old in changes if old not in (None, value)), "")


@dataclass
class Outcome:
    folder: Path
    orders: list[str]
    is_clean: bool
    #: The program's error, or pleach's reason for its first conflict.
    message: str

    def fails(self) -> bool:
        return self.is_clean and bool(self.message)


def generate(runner: Runner, seed: int, pairs: int, out: Path) -> None:
    if (out / runner.name).exists():
        raise Failure(f"{out / runner.name} exists: remove it, or name another folder")
    written = drawn = 0
    while written < pairs:
        drawn += 1
        pair = Pair(runner.language, Random(f"{seed} {runner.name} {drawn}"))
        if oracle := _oracle(runner, pair):
            written += 1
            _write(out / runner.name / f"{written:04}", runner.language.file, pair, oracle)
    print(f"{runner.name}: {written} pairs of {drawn} drawn, with {runner.version}")


def measure(runner: Runner, pleach: Path, out: Path) -> list[Outcome]:
    outcomes = []
    for folder in scenario_folders(out / runner.name):
        oracle = Oracle(**json.loads((folder / "oracle.json").read_text()))
        text, reason = merge_with_pleach(pleach, folder)
        message = reason if text is None else oracle.first_error(runner, text.decode())
        outcomes.append(Outcome(folder, oracle.orders, text is not None, message))
    return outcomes


def print_table(languages: dict[str, list[Outcome]]) -> None:
    everything = [outcome for outcomes in languages.values() for outcome in outcomes]
    print("| Language | Order that works | Pairs | Clean | Fail | Share |\n" + "|---" * 6 + "|")
    for language, outcomes in {**languages, "total": everything}.items():
        for count, label in ORDERS.items():
            print(f"| {language} | {label} | {_counts([each for each in outcomes if len(each.orders) == count])} |")
    print(f"| total | either or one | {_counts([outcome for outcome in everything if outcome.orders])} |")


def print_list(outcomes: list[Outcome]) -> None:
    for label, chosen in (
        ("failure", [each for each in outcomes if each.fails() and each.orders]),
        ("failure in any order", [each for each in outcomes if each.fails() and not each.orders]),
        (
            "needless conflict",
            [each for each in outcomes if not each.is_clean and ORDERS[len(each.orders)] == "either"],
        ),
    ):
        for outcome in chosen:
            print(label, outcome.folder, (outcome.folder / "why").read_text().strip(), outcome.message, sep="\t")


def _oracle(runner: Runner, pair: Pair) -> Oracle | None:
    """None if the sides are the same, or one of them does not run."""
    left, right = pair.sides
    if pair.text(left) == pair.text(right):
        return None
    try:
        alone = [runner.values(pair.text(side), [pair.probe(side)])[0] for side in pair.sides]
    except ProgramError:
        return None
    expected = [None if pair.has_edited_route(own) else value for own, value in enumerate(alone)]
    oracle = Oracle([pair.probe(side) for side in pair.sides], expected, [])
    texts = {"left first": pair.text(left, right), "right first": pair.text(right, left)}
    oracle.orders = [order for order, text in texts.items() if not oracle.first_error(runner, text)]
    return oracle


def _write(folder: Path, file: str, pair: Pair, oracle: Oracle) -> None:
    left, right = pair.sides
    folder.mkdir(parents=True)
    for name, text in (("base", pair.text()), ("left", pair.text(left)), ("right", pair.text(right))):
        (folder / name).with_suffix(Path(file).suffix).write_text(text)
    (folder / "path").write_text(file + "\n")
    (folder / "oracle.json").write_text(json.dumps(asdict(oracle)) + "\n")
    (folder / "why").write_text(f"{pair.site.name}: {left.description} vs {right.description}\n")


def _counts(outcomes: list[Outcome]) -> str:
    clean = sum(outcome.is_clean for outcome in outcomes)
    failed = sum(outcome.fails() for outcome in outcomes)
    return f"{len(outcomes)} | {clean} | {failed} | {failed / max(clean, 1):.2%}"
