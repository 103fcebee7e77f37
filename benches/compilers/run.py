#!/usr/bin/env python3
"""Counts the clean merges that do not compile, for pleach and for git.

`generate` applies pairs of nearby edits to files of the JDK and of Go's library, and keeps the pairs where each side
compiles. One seed, number of pairs and pair of toolchains give one set. `measure` merges that set and compiles the
clean results. A false alarm is a pair that pleach stops, though git's result is clean and compiles.
"""

import argparse
import sys
from contextlib import ExitStack, closing
from pathlib import Path

from generate import generate
from measure import measure, print_list, print_table
from toolchain import TOOLCHAINS, Failure, find_tool


def main() -> None:
    flags = _parse_flags()
    with ExitStack() as stack:
        names = [flags.language] if flags.language else list(TOOLCHAINS)
        toolchains = [stack.enter_context(closing(TOOLCHAINS[name]())) for name in names]
        if flags.command == "generate":
            for toolchain in toolchains:
                generate(toolchain, flags.seed, flags.pairs, flags.folder)
            return
        git = find_tool("git", "install git, 2.44 or later")
        pleach = find_tool(flags.pleach, "run `cargo build --release`, or name the binary with --pleach")
        languages = {toolchain.name: measure(toolchain, git, pleach, flags.folder) for toolchain in toolchains}
    if flags.list:
        print_list([pair for pairs in languages.values() for pair in pairs])
    print_table(languages)


def _parse_flags() -> argparse.Namespace:
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("folder", type=Path, help="where the scenarios are kept")
    shared.add_argument("--language", choices=list(TOOLCHAINS), help="only this one")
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
