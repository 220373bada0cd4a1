#!/usr/bin/env python3
"""Asks javac whether Bohne resolves names, calls, choices, casts and constants as it does."""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from probes import write_programs

HERE = Path(__file__).resolve().parent


def judge_command(tool: Path, programs: Sequence[Path], options: Sequence[str] = ()) -> list[str]:
    home = os.environ.get("JAVA_HOME")
    exports = [
        f"--add-exports=jdk.compiler/com.sun.tools.javac.{package}=ALL-UNNAMED"
        for package in ("code", "tree", "util")
    ]
    return [
        str(Path(home, "bin", "java")) if home else "java",
        *("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss64m", *exports),
        *map(str, (HERE / "Judge.java", tool, *programs, "--", *options)),
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trees", nargs="*", type=Path, help="each file or folder is one program")
    parser.add_argument("--tool", type=Path, default=HERE.parents[1] / "build" / "resolutions")
    parser.add_argument("--javac", action="append", default=[], help="a word of javac's options")
    parser.add_argument("--programs", type=int, default=0, help="how many programs to generate")
    parser.add_argument("--seed", type=int, default=0, help="that of the first of them")
    parser.add_argument("--keep", type=Path, help="the folder to write them to")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="bohne-judge-") as scratch:
        seeds = range(arguments.seed, arguments.seed + arguments.programs)
        programs = arguments.trees + write_programs(arguments.keep or Path(scratch), seeds)
        return subprocess.call(judge_command(arguments.tool, programs, arguments.javac))


if __name__ == "__main__":
    sys.exit(main())
