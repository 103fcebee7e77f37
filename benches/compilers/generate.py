"""Writes scenarios: two edits near each other in one library file, each of which compiles alone.

A pair's two kinds and their distance are drawn first, and a place is then sought for them. Drawing the place first
would fill the set with the edits that fit anywhere. No merge tool has a say in what is kept.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random

import plain_edits
import refactor_declarations
import refactor_statements
from dialects import DIALECTS
from outline import Node, Outline
from place import Edit, Place, Unfit, require
from toolchain import Failure, Toolchain

EDITS = refactor_declarations.EDITS + refactor_statements.EDITS + plain_edits.EDITS
DISTANCES = ["within three lines", "within three lines", "in one function", "in neighbouring functions"]
MAX_LINES = 600
MIN_STATEMENTS = 20
PAIRS_PER_FILE = 5
MIN_FILES = 40
# The search for one pair gives up after this many places, or this many of them that do not compile.
MAX_PLACES = 3000
MAX_REJECTIONS = 5


def generate(toolchain: Toolchain, seed: int, pairs: int, out: Path) -> None:
    folder = out / toolchain.name
    if folder.exists():
        raise Failure(f"{folder} exists: remove it, or name another folder")
    files = _choose_files(toolchain, Random(seed), max(pairs // PAIRS_PER_FILE, MIN_FILES))
    kinds: Counter[str] = Counter()
    written = drawn = 0
    while written < pairs:
        drawn += 1
        random = Random(f"{seed} {toolchain.name} {drawn}")
        edits, distance = random.choices(EDITS, k=2), random.choice(DISTANCES)
        for _, (places, texts) in zip(range(MAX_REJECTIONS), _candidates(toolchain, files, edits, distance, random)):
            file = places[0].file
            if any(toolchain.first_error(file.path, text) for text in texts):
                continue
            written += 1
            names = [edit.__name__.replace("_", "-") for edit in edits]
            kinds.update(names)
            lines = [file.line_of(place.statement.span.start) for place in places]
            why = f"{names[0]} vs {names[1]}\nAt lines {lines[0]} and {lines[1]} of base, {distance}.\n"
            _write(folder / f"{written:04}", toolchain.name, file, texts, why)
            if sys.stderr.isatty():
                print(f"{toolchain.name}: {written} of {pairs}", end="\r", file=sys.stderr)
            break
    print(f"{toolchain.name}: {written} pairs of {drawn} drawn, from {len(files)} files, with {toolchain.version}")
    print(", ".join(f"{name} {count}" for name, count in kinds.most_common()))


def _choose_files(toolchain: Toolchain, random: Random, count: int) -> list[Outline]:
    library = sorted(toolchain.library().items())
    random.shuffle(library)
    files: list[Outline] = []
    for path, data in library:
        lines = data.count(b"\n")
        if not data.isascii() or not MIN_STATEMENTS <= lines <= MAX_LINES or data.count(b"}\n") < 10:
            continue
        text = data.decode()
        if "DO NOT EDIT" in text or "mechanically generated" in text or toolchain.format(path, text) != text:
            continue
        reply = toolchain.ask("outline", path, text)
        if "error" not in reply and len((file := Outline(path, text, reply)).statements) >= MIN_STATEMENTS:
            files.append(file)
        if len(files) == count:
            break
    if not files:
        raise Failure(f"no {toolchain.name} library file compiles: check that the sources match {toolchain.version}")
    return files


def _candidates(
    toolchain: Toolchain, files: list[Outline], edits: list[Edit], distance: str, random: Random
) -> Iterator[tuple[list[Place], list[str]]]:
    for _ in range(MAX_PLACES):
        file = random.choice(files)
        first = random.choice(file.statements)
        try:
            places = [Place(file, first, DIALECTS[toolchain.name], random)]
            left = edits[0](places[0])
            places.append(Place(file, places[0].pick(_near(file, first, distance)), places[0].dialect, random))
            right = edits[1](places[1])
            texts = [places[0].apply(left), places[1].apply(right)]
        except Unfit:
            continue
        if texts[0] != texts[1]:
            yield places, [toolchain.format(file.path, text) for text in texts]


def _near(file: Outline, first: Node, distance: str) -> list[Node]:
    function = require(file.function_at(first.span))
    if distance == "in neighbouring functions":
        index = file.functions.index(function)
        neighbours = file.functions[max(index - 1, 0) : index] + file.functions[index + 1 : index + 2]
        return [other for other in file.statements if any(f.span.covers(other.span) for f in neighbours)]
    others = [other for other in file.statements if function.span.covers(other.span)]
    if distance == "in one function":
        return others
    line = file.line_of(first.span.start)
    return [other for other in others if abs(file.line_of(other.span.start) - line) <= 3]


def _write(folder: Path, extension: str, file: Outline, sides: list[str], why: str) -> None:
    folder.mkdir(parents=True)
    for name, text in zip(("base", "left", "right"), (file.text, *sides)):
        (folder / f"{name}.{extension}").write_bytes(text.encode())
    (folder / "path").write_text(file.path + "\n")
    (folder / "why").write_text(why)
