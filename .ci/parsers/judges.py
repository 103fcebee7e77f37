"""How to ask each language's own parser or compiler about some files, which all lie in one folder."""

import json
import os
import re
import subprocess
import tomllib
import xml.etree.ElementTree
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOOLS = Path(os.environ.get("PLEACH_TOOLS", Path.home() / ".cache" / "pleach-ci"))

# Why each refused file is refused.
Refusals = dict[Path, str]
Ask = Callable[[list[Path]], Refusals]


@dataclass(frozen=True)
class Judge:
    name: str
    # A grammar that extends one of these, and has no judge of its own, counts too.
    languages: tuple[str, ...]
    refusals: Ask
    # The name and the text of a file that it must refuse.
    control: tuple[str, str]


def run(command: list[str | Path], folder: Path) -> subprocess.CompletedProcess[str]:
    variables = os.environ | {"PATH": f"{TOOLS / 'links'}{os.pathsep}{os.environ['PATH']}"}
    return subprocess.run(
        command, cwd=folder, env=variables, input="", capture_output=True, text=True, errors="replace", check=False
    )


def one_by_one(command: str) -> Ask:
    """For a program that starts quickly, and answers by its exit code."""

    def refusals(files: list[Path]) -> Refusals:
        answers = {file: run([*command.split(), file], file.parent) for file in files}
        return {file: answer.stdout + answer.stderr for file, answer in answers.items() if answer.returncode}

    return refusals


def all_at_once(*command: str | Path) -> Ask:
    """For a script in this folder, which prints the refusals as a JSON object."""

    def refusals(files: list[Path]) -> Refusals:
        answer = run([*command, *files], files[0].parent)
        answer.check_returncode()
        return {Path(file): why for file, why in json.loads(answer.stdout).items()}

    return refusals


def in_python(parse: Callable[[bytes], object]) -> Ask:
    def refusals(files: list[Path]) -> Refusals:
        found = {}
        for file in files:
            try:
                parse(file.read_bytes())
            except ImportError:
                raise
            except Exception as error:  # Each parser has error types of its own.
                found[file] = str(error)
        return found

    return refusals


def kotlinc(files: list[Path]) -> Refusals:
    """It has no flag to parse only, so all that it says beyond syntax is left out."""
    folder = files[0].parent
    compiler = TOOLS / "jvm/libexec/kotlin/bin/kotlinc"
    answer = run([compiler, "-Xallow-any-scripts-in-source-roots", "-d", "out", *files], folder)
    errors = re.finditer(r"^(.+?):\d+:\d+: error: syntax error.*", answer.stderr, re.MULTILINE | re.IGNORECASE)
    return {folder / error[1]: error[0] for error in errors}


def groovy(files: list[Path]) -> Refusals:
    jars = os.pathsep.join(map(str, (TOOLS / "jvm").rglob("lib/groovy-*.jar")))
    return all_at_once("java", "--class-path", jars, "groovy.ui.GroovyMain", HERE / "Refusals.groovy")(files)


def typescript(depth: str) -> Ask:
    return all_at_once("node", HERE / "refusals.js", TOOLS / "node/node_modules/typescript", depth)


def load_yaml(text: bytes) -> object:
    """Unlike PyYAML, this parser refuses a repeated key, and takes any tag."""
    from ruamel.yaml import YAML

    return list(YAML().load_all(text))


def without_repeats(members: list[tuple[str, object]]) -> object:
    if len(dict(members)) < len(members):
        raise ValueError("a key is repeated")
    return members


# A compiler finds more than a parser, but accepts fewer sides: many cases use names that they do not declare.
JUDGES = (
    Judge("typescript-syntax", ("typescript",), typescript("syntax"), ("control.ts", "let a = ;")),
    Judge("typescript", ("typescript",), typescript("types"), ("control.js", "gone();")),
    Judge("rustfmt", ("rust",), one_by_one("rustfmt --edition 2024 --emit stdout"), ("control.rs", "fn f( {}")),
    Judge(
        "rustc",
        ("rust",),
        one_by_one("rustc --edition 2024 --crate-type lib --emit metadata --allow warnings"),
        ("control.rs", "fn f() { gone() }"),
    ),
    Judge("kotlinc", ("kotlin",), kotlinc, ("control.kt", "fun f( {}")),
    Judge("groovy", ("gradle",), groovy, ("control.gradle", "plugins {")),
    Judge("gcc", ("c",), one_by_one("gcc -fsyntax-only -std=gnu2x"), ("control.c", "int a = gone;")),
    Judge("g++", ("cpp",), one_by_one("g++ -fsyntax-only -std=gnu++23"), ("control.cpp", "int a = gone;")),
    Judge("php", ("php",), one_by_one("php --no-php-ini --syntax-check"), ("control.php", "<?php f(;")),
    Judge("ruby", ("ruby",), one_by_one("ruby --disable-gems -c"), ("control.rb", "def f")),
    Judge("python", ("python",), in_python(lambda text: compile(text, "file", "exec")), ("control.py", "return")),
    Judge("xml", ("xml",), in_python(xml.etree.ElementTree.fromstring), ("control.xml", '<a b="1" b="2"/>')),
    Judge("yaml", ("yaml",), in_python(load_yaml), ("control.yaml", "a: 1\na: 2\n")),
    Judge("toml", ("toml",), in_python(lambda text: tomllib.loads(text.decode())), ("control.toml", "a = 1\na = 2\n")),
    Judge(
        "json",
        ("json",),
        in_python(lambda text: json.loads(text, object_pairs_hook=without_repeats)),
        ("control.json", '{"a": 1, "a": 2}'),
    ),
)
