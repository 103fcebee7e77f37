#!/usr/bin/env python3
"""Counts the clean merges that do not compile, for pleach and for git.

`generate` applies pairs of nearby edits to files of the JDK and of Go's library, and keeps the pairs where each side
compiles. One seed, number of pairs and pair of toolchains give one set. `measure` merges that set and compiles the
clean results. A false alarm is a pair that pleach stops, though git's result is clean and compiles.

With `--additions`, each pair is two additions at one place of a generated program in Python, JavaScript or Java, and
the results are run too.
"""

import argparse
import sys
from contextlib import ExitStack, closing
from pathlib import Path

from additions import scenarios
from additions.runners import RUNNERS
from generate import generate
from measure import measure, print_list, print_table
from toolchain import TOOLCHAINS, Failure, find_tool


def main() -> None:
    flags = _parse_flags()
    known = RUNNERS if flags.additions else TOOLCHAINS
    if flags.language and flags.language not in known:
        raise Failure(f"these pairs do not exist in {flags.language}: choose one of {', '.join(known)}")
    (_run_additions if flags.additions else _compile_edits)(flags, [flags.language] if flags.language else list(known))


def _compile_edits(flags: argparse.Namespace, names: list[str]) -> None:
    with ExitStack() as stack:
        toolchains = [stack.enter_context(closing(TOOLCHAINS[name]())) for name in names]
        if flags.command == "generate":
            for toolchain in toolchains:
                generate(toolchain, flags.seed, flags.pairs, flags.folder)
            return
        git = find_tool("git", "install git, 2.44 or later")
        pleach = _find_pleach(flags)
        languages = {toolchain.name: measure(toolchain, git, pleach, flags.folder) for toolchain in toolchains}
    if flags.list:
        print_list([pair for pairs in languages.values() for pair in pairs])
    print_table(languages)


def _run_additions(flags: argparse.Namespace, names: list[str]) -> None:
    with ExitStack() as stack:
        runners = [stack.enter_context(closing(RUNNERS[name]())) for name in names]
        if flags.command == "generate":
            for runner in runners:
                scenarios.generate(runner, flags.seed, flags.pairs, flags.folder)
            return
        languages = {runner.name: scenarios.measure(runner, _find_pleach(flags), flags.folder) for runner in runners}
    if flags.list:
        scenarios.print_list([outcome for outcomes in languages.values() for outcome in outcomes])
    scenarios.print_table(languages)


def _find_pleach(flags: argparse.Namespace) -> Path:
    return find_tool(flags.pleach, "run `cargo build --release`, or name the binary with --pleach")


def _parse_flags() -> argparse.Namespace:
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("folder", type=Path, help="where the scenarios are kept")
    shared.add_argument("--language", choices=sorted({*TOOLCHAINS, *RUNNERS}), help="only this one")
    shared.add_argument("--additions", action="store_true", help="pairs of additions at one place, which are run")
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    writer = commands.add_parser("generate", parents=[shared], help="write the scenarios")
    writer.add_argument("--seed", type=int, default=1, help="default: %(default)s")
    writer.add_argument("--pairs", type=int, default=1200, help="for each language; default: %(default)s")
    reader = commands.add_parser("measure", parents=[shared], help="merge the scenarios and compile the results")
    reader.add_argument("--pleach", default="target/release/pleach", help="the binary; default: %(default)s")
    reader.add_argument("--list", action="store_true", help="list each of pleach's failures and false alarms")
    return parser.parse_args()


if __name__ == "__main__":
    try:
        main()
    except (Failure, OSError) as failure:
        sys.exit(f"error: {failure}")
