"""Asks Bohne for verdicts, and keeps count of them."""

from __future__ import annotations

import json
import subprocess
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Json = dict[str, Any]
PROOF_ALONE = ("--disable", "search")
SEARCH_ALONE = ("--disable", "proof")
PROVED = ("verified", "vacuous")


class Crash(Exception):
    """Bohne ended with an internal error, or with no report."""


@dataclass
class Runner:
    bohne: str
    scratch: Path
    findings: Path  # the folder for regression files
    timeout: float
    tally: Counter[str] = field(default_factory=Counter)
    found: list[Path] = field(default_factory=list)

    def run(self, text: str, *words: str) -> subprocess.CompletedProcess[str]:
        file = self.scratch / "Soak.java"
        file.write_text(text, encoding="utf-8")
        limits = ["--no-cache", "--jobs", "1", "--timeout", f"{self.timeout:g}"]
        command = [self.bohne, *words, *limits, str(file)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)

    def report(self, text: str, *words: str) -> Json:
        done = self.run(text, *words, "--format", "json")
        if done.returncode not in (0, 1, 2, 3) or "Sanitizer" in done.stderr:
            raise Crash(f"exit {done.returncode}: {done.stderr.strip()[:300]}")
        report: Json = json.loads(done.stdout)
        return report

    def keep(self, name: str, text: str) -> None:
        self.findings.mkdir(parents=True, exist_ok=True)
        self.found.append(self.findings / f"{name}.java")
        self.found[-1].write_text(text, encoding="utf-8")
        print(f"finding: {self.found[-1]}", flush=True)

    def keep_crash(self, name: str, text: str, crash: Crash) -> None:
        self.tally["CRASHES"] += 1
        self.keep(name, "".join(f"// {line}\n" for line in str(crash).splitlines()) + text)


def ran_out(result: Json) -> bool:
    return "time ran out" in (result["reason"] or "")


def regression_file(method: str, flags: tuple[str, ...], text: str) -> str:
    return f"// expect {method} unproved\n// flags {' '.join(flags)}\n{text}"
