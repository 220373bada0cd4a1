"""Runs a command and weighs it; makes Markdown tables."""

from __future__ import annotations

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Run:
    seconds: float  # wall clock, of the whole process
    megabytes: float  # the peak of the largest process
    status: int
    output: str

    @property
    def methods(self) -> list[dict[str, Any]]:
        return list(json.loads(self.output)["methods"])

    def total(self, counter: str) -> float:
        return float(sum(method["stats"][counter] for method in self.methods))


def run(words: Sequence[str | Path], folder: Path | None = None) -> Run:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        with subprocess.Popen(
            words, cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.DEVNULL
        ) as process:
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        text = output.read().decode(errors="replace")
    return Run(seconds, usage.ru_maxrss / 1024, process.returncode, text)


def median_runs(measures: Sequence[Callable[[], Run]], repeats: int) -> list[Run]:
    """They take turns, so that a change in the machine's speed bears on all alike. A run of over
    two seconds is steady enough, and is not repeated."""
    series = [[measure()] for measure in measures]
    for _ in range(repeats - 1):
        for measure, runs in zip(measures, series):
            if runs[0].seconds < 2:
                runs.append(measure())
    return [sorted(runs, key=lambda each: each.seconds)[(len(runs) - 1) // 2] for runs in series]


def median_run(measure: Callable[[], Run], repeats: int) -> Run:
    return median_runs([measure], repeats)[0]


def percent(part: float, whole: float) -> str:
    return f"{100 * part / whole:.0f}%" if whole else "-"


def table(title: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(row) + " |\n" for row in [header, ["---"] * len(header), *rows]]
    return f"\n### {title}\n\n" + "".join(lines)
