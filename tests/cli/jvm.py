"""Runs Java programs in one JVM, since starting one takes longer than they do."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from harness import BohneTest, require


def run_programs(
    test: BohneTest, sources: Sequence[Path], status: int | None = 0
) -> dict[Path, str]:
    """The output of the static `run` of each source, which is compiled with those beside it."""
    runner = Path(__file__).with_name("RunPrograms.java")
    require("javac")
    done = test.command(
        require("java"),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        runner,
        *sources,
        status=status,
    )
    parts = [part.split("\n", 1) for part in done.stdout.split("\f")[1:]]
    return {Path(path): output for path, output in parts}
