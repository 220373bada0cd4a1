"""The build that is measured, with a folder for its files and its caches."""

from __future__ import annotations

import argparse
import itertools
from pathlib import Path

from measure import Run, median_run, run

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"
CASES = ROOT / "tests" / "cases"


class Bench:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.options = options
        self.scratch = scratch
        self.bohne = Path(options.bohne).resolve()
        self.caches = (scratch / f"cache{i}" for i in itertools.count())
        self.failures: list[str] = []

    def write(self, name: str, text: str) -> Path:
        path = self.scratch / name
        path.write_text(text)
        return path

    def verify(self, *words: str | Path, cache: Path | None = None) -> Run:
        """On one core, and with an empty cache unless one is given."""
        usual: list[str | Path] = ["--format", "json", "--jobs", "1"]
        return run([self.bohne, *usual, "--cache", cache or next(self.caches), *words])

    def checked(self, result: Run, what: object) -> Run:
        if result.status != 0:
            self.failures.append(f"{what} ended with exit code {result.status}")
        return result

    def timed(self, *words: str | Path, cache: Path | None = None) -> Run:
        result = median_run(lambda: self.verify(*words, cache=cache), self.options.repeats)
        return self.checked(result, " ".join(map(str, words)))
