#!/usr/bin/env python3
"""Hunt for a wrong "verified" among mutants and random programs; docs/reference/trust.md tells how.

Each finding becomes a regression file, and the exit code is then 1.
"""

from __future__ import annotations

import argparse
import math
import os
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import repeat
from pathlib import Path

from mutants import Mutants
from random_programs import METHODS_IN_A_FILE, judge_programs
from runner import Runner

ROOT = Path(__file__).resolve().parents[2]
MUTANTS_IN_A_TURN = 20


@dataclass(frozen=True)
class Plan:
    paths: list[Path]  # what to mutate; none means the examples and the cases
    mutants: int
    programs: int
    seed: int = 0
    minutes: float = math.inf
    options: tuple[str, ...] = ()
    stops_when_wrong: bool = False


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="files to mutate (default: all)")
    parser.add_argument("--bohne", default=os.environ.get("BOHNE", str(ROOT / "build" / "bohne")))
    parser.add_argument("--mutants", type=int, default=0)
    parser.add_argument("--programs", type=int, default=0)
    parser.add_argument("--seed", type=int, default=0, help="also that of the first program")
    parser.add_argument("--timeout", type=float, default=2, help="seconds for each method")
    parser.add_argument("--minutes", type=float, default=math.inf, help="start nothing after this")
    parser.add_argument("--jobs", type=int, default=1, help="shares that are hunted side by side")
    parser.add_argument("--options", default="", help="more options for the random programs")
    parser.add_argument("--findings", type=Path, default=ROOT / "build" / "findings")
    parser.add_argument("--table", type=Path, help="also write the counts there, in Markdown")
    parser.add_argument("--progress", action="store_true", help="print the counts as they grow")
    return parser.parse_args()


def java_files(paths: list[Path]) -> list[Path]:
    paths = paths or [ROOT / "examples", ROOT / "tests" / "cases"]
    return [file for path in paths for file in sorted(path.rglob("*.java")) or [path]]


def soak(runner: Runner, plan: Plan, shows_progress: bool = False) -> None:
    """Keeps the two kinds of test equally far along."""
    end = time.monotonic() + 60 * plan.minutes
    mutants = Mutants(runner, java_files(plan.paths), plan.seed)
    seeds = range(plan.seed, plan.seed + plan.programs)
    while time.monotonic() < end and not (plan.stops_when_wrong and runner.tally["WRONG"]):
        missing = max(0, plan.mutants - runner.tally["mutants"]) if mutants.files else 0
        if missing and missing * plan.programs >= len(seeds) * plan.mutants:
            mutants.judge(min(missing, MUTANTS_IN_A_TURN))
        elif seeds:
            judge_programs(runner, seeds[:METHODS_IN_A_FILE], plan.options)
            seeds = seeds[METHODS_IN_A_FILE:]
        else:
            return
        if shows_progress:
            print(dict(runner.tally), file=sys.stderr, flush=True)


def hunt_share(arguments: argparse.Namespace, job: int) -> Runner:
    """No two shares have a file or a program in common."""
    files = java_files(arguments.paths)
    jobs = arguments.jobs
    sharers = max(1, min(jobs, len(files)))
    first, end = (arguments.programs * each // jobs for each in (job, job + 1))
    mutants = len(range(job, arguments.mutants, sharers)) if job < sharers else 0
    options = tuple(arguments.options.split())
    plan = Plan(
        files[job::jobs], mutants, end - first, arguments.seed + first, arguments.minutes, options
    )
    with tempfile.TemporaryDirectory(prefix="bohne-soak-") as scratch:
        runner = Runner(arguments.bohne, Path(scratch), arguments.findings, arguments.timeout)
        soak(runner, plan, arguments.progress)
    return runner


def main() -> int:
    arguments = parse_arguments()
    with ProcessPoolExecutor(arguments.jobs) as pool:
        runners = list(pool.map(hunt_share, repeat(arguments), range(arguments.jobs)))
    tally: Counter[str] = Counter()
    for runner in runners:
        tally.update(runner.tally)
    findings = sum(len(runner.found) for runner in runners)
    counts = [*sorted(tally.items()), ("findings", findings)]
    for name, count in counts:
        print(f"{count:7} {name}")
    if arguments.table:
        arguments.table.write_text(
            f"With {arguments.timeout:g} s for each method.\n\n"
            "| outcome | count |\n| --- | --- |\n"
            + "".join(f"| {name} | {count:,} |\n" for name, count in counts)
        )
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())
