#!/usr/bin/env python3
"""Annotates Java files one by one, and checks that the result is as good as promised.

Only annotations are added, javac still compiles it, each method that verified does so with --no-
infer, and annotating it again changes nothing. Methods that inline one loop and need different
invariants for it may be left out with a warning; they are counted. Prints the sizes of the
invariants.
"""

from __future__ import annotations

import argparse
import json
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ANNOTATION = re.compile(rb'\s*/\*: (?:inv|noteThat) "([^"]*)" \*/')
COMMENT = re.compile(rb"/\*[:@].*?\*/|//@[^\r\n]*|\s+", re.DOTALL)
SHARED_LOOP = re.compile(r"(\S+) is left without invariants: this loop is inlined in (\S+) too")
LEFT_OUT = re.compile(r"(\S+) is left without invariants.*")


def only_adds_annotations(original: bytes, annotated: bytes) -> bool:
    rest = iter(annotated)
    keeps_each_byte = all(byte in rest for byte in original)
    return keeps_each_byte and COMMENT.sub(b"", annotated) == COMMENT.sub(b"", original)


class RoundTrip:
    def __init__(self, bohne: str, options: list[str], folder: Path) -> None:
        self.command = [bohne, *options]
        self.folder = folder
        self.methods = 0
        self.sharers = 0
        self.sizes: list[tuple[int, int]] = []

    def bohne(self, *words: str | Path) -> subprocess.CompletedProcess[bytes]:
        command = [self.command[0], *map(str, words), *self.command[1:]]
        return subprocess.run(command, capture_output=True, check=False)

    def verified(self, path: Path, *words: str) -> list[str]:
        report = json.loads(self.bohne("verify", path, "--format", "json", *words).stdout)
        return [m["signature"] for m in report["methods"] if m["verdict"] == "verified"]

    def problems(self, path: Path) -> list[str]:
        cache = ["--cache", str(self.folder / "cache")]
        methods = self.verified(path, *cache)
        if not methods:
            return []
        self.methods += len(methods)
        chosen = [word for method in methods for word in ("--method", method)]
        first = self.bohne("annotate", path, *chosen, *cache)
        warnings = first.stderr.decode()
        sharers = {name for pair in SHARED_LOOP.findall(warnings) for name in pair}
        left_out = list(LEFT_OUT.finditer(warnings))
        excused = {match[1] for match in left_out} & sharers
        self.sharers += len(excused)
        methods = [method for method in methods if method.split("(")[0] not in excused]
        found = [match[0] for match in left_out if match[1] not in excused]
        if first.returncode != 0:
            return [*found, f"annotate exits with {first.returncode}"]
        original = path.read_bytes()
        if first.stdout == original and not found:
            return []
        copy = self.folder / path.name
        copy.write_bytes(first.stdout)
        if not only_adds_annotations(original, first.stdout):
            found.append("more than annotations has changed")
        for formula in ANNOTATION.findall(first.stdout):
            if formula not in original:
                self.sizes.append((len(formula.splitlines()), len(b" ".join(formula.split()))))
        again = self.verified(copy, "--no-infer", "--no-cache", *chosen)
        found += [f"{method} needs inference" for method in methods if method not in again]
        if self.bohne("annotate", copy, "--no-cache", *chosen).stdout != first.stdout:
            found.append("a second run changes it")
        refusal = self.compiler_problems(copy)
        return found + (refusal if refusal and not self.compiler_problems(path) else [])

    def compiler_problems(self, path: Path) -> list[str]:
        command = ["javac", "-J-XX:TieredStopAtLevel=1", "-d", str(self.folder), str(path)]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        return [done.stderr] if done.returncode != 0 else []


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bohne", default="build/bohne")
    parser.add_argument("paths", nargs="+", type=Path)
    arguments, options = parser.parse_known_args()
    files = [f for p in arguments.paths for f in (sorted(p.rglob("*.java")) if p.is_dir() else [p])]
    failed = 0
    with tempfile.TemporaryDirectory() as folder:
        trip = RoundTrip(arguments.bohne, options, Path(folder))
        for path in files:
            problems = trip.problems(path)
            failed += bool(problems)
            for problem in problems:
                print(f"{path}: {problem}", flush=True)
    print(f"{len(files)} files, {trip.methods} verified methods, {failed} files with problems")
    print(f"{trip.sharers} of those methods are left out, for they share an inlined loop")
    if trip.sizes:
        clauses, characters = zip(*trip.sizes)
        print(
            f"{len(clauses)} invariants: median {statistics.median(clauses):g} clauses and "
            f"{statistics.median(characters):g} characters, "
            f"at most {max(clauses)} and {max(characters)}"
        )
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
