"""Has each language's own parser or compiler accept every clean result in the corpus whose two sides it accepts.

    .ci/parsers/run.py [JUDGE...]

The results are the `expected` files, which `cargo test` holds equal to what pleach makes. Run this with the
Python that `.ci/tools` installs. javac's turn is in `tests/engine/javac.rs`.
"""

import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from judges import JUDGES, Judge

ROOT = Path(__file__).resolve().parents[2]
VERSIONS = ("left", "right", "expected")


@dataclass(frozen=True)
class Case:
    folder: Path
    suffix: str

    def copy(self, version: str, scratch: Path) -> Path:
        """Writes one version under a name that is an identifier, since compilers name classes and crates by it."""
        stem = re.sub(r"\W", "_", f"{self.folder.parent.name}_{self.folder.name}_{version}")
        copy = scratch / (stem + self.suffix)
        copy.write_bytes((self.folder / (version + self.suffix)).read_bytes())
        return copy


def family(language: str) -> str:
    """The language itself if it has a judge, or else the nearest one that it extends and that has."""
    if any(language in judge.languages for judge in JUDGES):
        return language
    grammar = next((ROOT / "grammars").rglob(f"{language}.pest")).read_text(encoding="utf-8")
    parent = re.search(r'^//!.*\bextends: \[?"([^"]+)"', grammar, re.MULTILINE)
    return family(parent[1]) if parent else language


def clean_cases(judge: Judge) -> list[Case]:
    folders = [folder for folder in (ROOT / "corpus").iterdir() if folder.is_dir()]
    results = [path for it in folders if family(it.name) in judge.languages for path in it.glob("*/expected.*")]
    return [Case(path.parent, path.suffix) for path in sorted(results) if not (path.parent / "conflict").exists()]


def faults_of(judge: Judge, scratch: Path) -> list[str]:
    copies = {case: [case.copy(version, scratch) for version in VERSIONS] for case in clean_cases(judge)}
    control_name, control_text = judge.control
    control = scratch / control_name
    control.write_text(control_text, encoding="utf-8")
    refusals = judge.refusals([control, *(path for paths in copies.values() for path in paths)])
    judged = {case: result for case, (left, right, result) in copies.items() if not {left, right} & refusals.keys()}
    print(f"{judge.name}: accepts both sides in {len(judged)} of {len(copies)} clean cases", flush=True)

    faults = []
    # A judge that accepts everything, or nothing, would pass every case.
    if control not in refusals:
        faults.append(f"accepts {control_text!r}")
    if not judged:
        faults.append(f"has judged no case; it says, for one: {list(refusals.values())[-1:]}")
    for case, result in judged.items():
        if result in refusals:
            faults.append(f"refuses the result of {case.folder.relative_to(ROOT)}:\n{refusals[result]}")
    return faults


def main(names: list[str]) -> int:
    known = [judge.name for judge in JUDGES]
    if unknown := set(names) - set(known):
        sys.exit(f"no judge is named {', '.join(sorted(unknown))}; there are {', '.join(known)}")
    failed = False
    for judge in (judge for judge in JUDGES if not names or judge.name in names):
        with tempfile.TemporaryDirectory() as scratch:
            try:
                faults = faults_of(judge, Path(scratch).resolve())
            except (OSError, ImportError) as error:
                faults = [f"cannot be run: {error}; .ci/tools installs it"]
            except subprocess.CalledProcessError as error:
                faults = [f"ended with {error.returncode}:\n{error.stderr}"]
        for fault in faults:
            print(f"FAIL {judge.name} {fault}", flush=True)
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
