#!/usr/bin/env python3
"""How steady inference is: verifies each `verified` method of some cases with several seeds.

Prints a row for each method that fails on a seed or is slow on one: how many seeds pass, and the
median and the largest number of lessons and of CPU seconds. The known limits are left out.
Exits with 1 if a run is not verified.
"""

from __future__ import annotations

import argparse
import json
import re
import resource
import statistics
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "cases"
GROUPS = ("lists", "trees", "arrays", "stretch")


@dataclass(frozen=True)
class Outcome:
    is_verified: bool
    lessons: int
    seconds: float


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def verify(options: argparse.Namespace, path: Path, method: str, seed: int) -> Outcome:
    flags = " ".join(re.findall(r"^// flags (.*)", path.read_text(), re.MULTILINE)).split()
    words = [options.bohne, str(path), "--method", method, "--seed", str(seed), *flags]
    words += ["--timeout", options.timeout, "--no-cache", "--format", "json", *options.flag]
    before = cpu_seconds()
    report = json.loads(subprocess.run(words, stdout=subprocess.PIPE, check=False).stdout)
    return Outcome(
        all(result["verdict"] == "verified" for result in report["methods"]),
        sum(result["stats"]["refinements"] for result in report["methods"]),
        cpu_seconds() - before,
    )


def methods_of(options: argparse.Namespace) -> list[tuple[Path, str]]:
    limits = (CASES / "known-limits.txt").read_text().split()
    found = []
    for given in options.cases or [CASES / group for group in GROUPS]:
        for path in sorted(given.glob("*.java")) if given.is_dir() else [given]:
            names = re.findall(r"^// expect (\S+) verified", path.read_text(), re.MULTILINE)
            wanted = options.method or [name for name in names if name not in limits]
            found += [(path, name) for name in names if name in wanted]
    return found


def row(method: str, outcomes: list[Outcome]) -> str:
    lessons = [outcome.lessons for outcome in outcomes]
    seconds = [outcome.seconds for outcome in outcomes]
    passed = sum(outcome.is_verified for outcome in outcomes)
    return (
        f"| `{method}` | {passed} of {len(outcomes)} "
        f"| {statistics.median(lessons):.0f} | {max(lessons)} "
        f"| {statistics.median(seconds):.1f} | {max(seconds):.1f} |"
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", type=Path, help=f"default: {', '.join(GROUPS)}")
    parser.add_argument("--bohne", default=str(ROOT / "build" / "bohne"))
    parser.add_argument("--method", action="append", help="only this one (repeatable)")
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--timeout", default="60")
    parser.add_argument("--slow", type=float, default=1.0, help="seconds from which a row is shown")
    parser.add_argument("--flag", action="append", default=[], help="for bohne (repeatable)")
    options = parser.parse_args()
    print("| method | verified | lessons: median | most | CPU seconds: median | most |")
    print("| --- | --- | --- | --- | --- | --- |")
    everything: list[Outcome] = []
    for path, method in methods_of(options):
        outcomes = [verify(options, path, method, seed) for seed in range(options.seeds)]
        if any(not outcome.is_verified or outcome.seconds >= options.slow for outcome in outcomes):
            print(row(method, outcomes), flush=True)
        everything += outcomes
    passed = sum(outcome.is_verified for outcome in everything)
    print(
        f"\n{passed} of {len(everything)} runs verified, with "
        f"{sum(outcome.lessons for outcome in everything)} lessons in "
        f"{sum(outcome.seconds for outcome in everything):.0f} CPU seconds"
    )
    return int(passed < len(everything))


if __name__ == "__main__":
    sys.exit(main())
