#!/usr/bin/env python3
"""Judge Bohne on Java files with `// expect` lines; tests/cases/README.md has the format.

A wrong verdict always fails. An undecided one fails unless known-limits.txt lists it.
The search for a failing run answers first and would hide a wrong proof, so each method that it
refutes is tried again without it.
"""

from __future__ import annotations

import argparse
import json
import os
import re
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

CASES = Path(__file__).resolve().parent / "cases"
EXPECT = re.compile(r"^\ufeff?// expect\b(.*)$", re.MULTILINE)
FLAGS = re.compile(r"^// flags (.*)$", re.MULTILINE)
PROVED = ("verified", "conditional")
OF_A_CLASS = ("safe", "faulty")
LOOSE = ("unproved", "unproved|unsupported", "unrefuted")
WANTED = (*PROVED, *OF_A_CLASS, *LOOSE, "violated", "vacuous")
UNDECIDED = ("unknown", "unsupported")

Json = dict[str, Any]
Limits = dict[tuple[str, str], str]


class Outcome(Enum):
    RIGHT = "right"
    KNOWN = "known limit"
    UNDECIDED = "UNDECIDED"
    WRONG = "WRONG"


class BadRun(Exception):
    """The case cannot be read, or Bohne gave no report that can be judged."""


@dataclass(frozen=True)
class Expectation:
    subject: str  # a method, a class, or "error"
    wanted: str  # a verdict, or the error's line
    kinds: str = ""


def read_case(file: Path) -> tuple[list[Expectation], list[str]]:
    data = file.read_bytes()
    is_wide = data[:2] in (b"\xff\xfe", b"\xfe\xff")
    text = data.decode("utf-16" if is_wide else "utf-8", errors="replace")
    expectations = []
    for line in EXPECT.findall(text):
        words = line.split()
        if len(words) not in (2, 3) or not (
            words[1].isdigit() if words[0] == "error" else words[1] in WANTED
        ):
            raise BadRun(f"cannot read `// expect{line}`")
        expectations.append(Expectation(*words))
    if not expectations:
        raise BadRun("no `// expect` line")
    return expectations, [flag for line in FLAGS.findall(text) for flag in line.split()]


def read_limits(table: Path) -> Limits:
    limits = {}
    for line in table.read_text(encoding="utf-8").splitlines():
        if line.strip() and not line.startswith("#"):
            words = line.split(maxsplit=2)
            if len(words) < 3 or not (table.parent / words[0]).is_file():
                sys.exit(f"{table}: `{line}` is not a case's file, a method and a reason")
            limits[str((table.parent / words[0]).resolve()), words[1]] = words[2]
    return limits


def exit_code_of(report: Json) -> int:
    verdicts = {method["verdict"] for method in report["methods"]}
    if not verdicts or any(item["severity"] == "error" for item in report["diagnostics"]):
        return 2
    if verdicts & {"violated", "vacuous"}:
        return 1
    return 3 if verdicts & set(UNDECIDED) else 0


def run_bohne(command: list[str], methods: list[str], seconds: float) -> Json:
    command = [*command, "--timeout", f"{seconds:g}"]
    command += [
        word for name in methods for word in ("--method" if "." in name else "--class", name)
    ]
    try:
        done = subprocess.run(
            command, capture_output=True, check=False, timeout=seconds * (len(methods) + 1) + 30
        )
    except subprocess.TimeoutExpired as error:
        raise BadRun("ran past its own time limit") from error
    complaint = done.stderr.decode(errors="replace").strip()
    try:
        report: Json = json.loads(done.stdout)
        exit_code = exit_code_of(report)
    except (ValueError, KeyError, TypeError) as error:
        raise BadRun(f"exit {done.returncode} with no report\n{complaint}") from error
    if done.returncode != exit_code:
        raise BadRun(f"exit {done.returncode}, but the report means {exit_code}\n{complaint}")
    if "Sanitizer" in complaint or "runtime error:" in complaint:
        raise BadRun(complaint)
    return report


def errors_in(report: Json) -> list[Json]:
    return [item for item in report["diagnostics"] if item["severity"] == "error"]


def judge_error(expectation: Expectation, report: Json) -> tuple[Outcome, str]:
    lines = [error["line"] for error in errors_in(report)]
    outcome = Outcome.RIGHT if int(expectation.wanted) in lines else Outcome.WRONG
    return outcome, f"errors on lines {lines}"


def judge_method(expectation: Expectation, method: Json) -> tuple[Outcome, str]:
    verdict = method["verdict"]
    if verdict == "violated" and not method["counterexample"]:
        return Outcome.WRONG, "violated with no counterexample"
    if method.get("internal_error"):
        return Outcome.WRONG, method["reason"]
    if expectation.wanted == "unproved" and verdict == "unsupported":
        return Outcome.UNDECIDED, f"{verdict}: {method['reason']}"
    if expectation.wanted.startswith("unproved"):
        return (Outcome.WRONG if verdict in PROVED else Outcome.RIGHT), verdict
    if expectation.wanted == "unrefuted" and verdict in (*PROVED, "unknown"):
        return Outcome.RIGHT, verdict
    if verdict in UNDECIDED:
        return Outcome.UNDECIDED, f"{verdict}: {method['reason']}"
    if verdict != expectation.wanted:
        return Outcome.WRONG, verdict
    kinds = {item["kind"] for item in method["obligations"] if item["status"] == "violated"}
    if expectation.kinds and not kinds & set(expectation.kinds.split("|")):
        return Outcome.UNDECIDED, f"violated, but as {', '.join(sorted(kinds))}"
    return Outcome.RIGHT, verdict


def judge_class(expectation: Expectation, report: Json) -> tuple[Outcome, str]:
    verdicts = [
        item["verdict"] for item in report["classes"] if item["name"] == expectation.subject
    ]
    if not verdicts or any(method.get("internal_error") for method in report["methods"]):
        return Outcome.WRONG, "no verdict"
    if verdicts[0] in UNDECIDED:
        return Outcome.UNDECIDED, verdicts[0]
    is_right = (verdicts[0] in PROVED) == (expectation.wanted == "safe")
    return (Outcome.RIGHT if is_right else Outcome.WRONG), verdicts[0]


def judge(expectation: Expectation, report: Json) -> tuple[Outcome, str]:
    """A name that several overloads share is held to the expectation for each of them."""
    if expectation.subject == "error":
        return judge_error(expectation, report)
    if expectation.wanted in OF_A_CLASS:
        return judge_class(expectation, report)
    judgements = [
        judge_method(expectation, method)
        for method in report["methods"]
        if expectation.subject in (method["name"], method["signature"])
    ]
    if not judgements:
        errors = [f"line {error['line']}: {error['message']}" for error in errors_in(report)]
        return Outcome.WRONG, "; ".join(errors) or "no verdict"
    return max(judgements, key=lambda judgement: list(Outcome).index(judgement[0]))


def judge_provers(command: list[str], refuted: list[str], seconds: float) -> list[str]:
    """Those of the methods that are proved when nothing looks for a failing run."""
    if not refuted:
        return []
    report = run_bohne([*command, "--disable", "search"], refuted, seconds)
    return [method["signature"] for method in report["methods"] if method["verdict"] in PROVED]


def judge_file(
    file: Path, limits: Limits, options: argparse.Namespace
) -> list[tuple[Outcome, str]]:
    """Known limits get a call of their own with little time: they only must not be wrong."""
    expectations, flags = read_case(file)
    verb = "scan" if file.parent.name == "scan" else "verify"
    command = [options.bohne, verb, "--format", "json", "--no-cache", "--jobs", "1"]
    command += [*flags, *options.flag, str(file)]
    listed = {method for path, method in limits if path == str(file.resolve())}
    if strays := listed - {expectation.subject for expectation in expectations}:
        raise BadRun(f"known limits that no line expects: {', '.join(sorted(strays))}")
    results = []
    refuted = []
    for is_limit, seconds in ((False, options.timeout), (True, options.limit_timeout)):
        batch = [item for item in expectations if (item.subject in listed) == is_limit]
        if not batch:
            continue
        methods = [item.subject for item in batch if item.subject != "error"]
        report = run_bohne(command, methods, seconds)
        refuted += [
            item["signature"] for item in report["methods"] if item["verdict"] == "violated"
        ]
        for item in batch:
            outcome, got = judge(item, report)
            if outcome is Outcome.UNDECIDED and is_limit:
                outcome = Outcome.KNOWN
            note = "; take it off the known limits" if is_limit and outcome is Outcome.RIGHT else ""
            results.append((outcome, f"{item.subject}: expected {item.wanted}, got {got}{note}"))
    for name in judge_provers(command, refuted, options.limit_timeout):
        results.append((Outcome.WRONG, f"{name}: violated, but verified without the search"))
    return results


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[CASES], help="files or folders")
    parser.add_argument("--bohne", default=os.environ.get("BOHNE", "build/bohne"))
    parser.add_argument("--limits", type=Path, default=CASES / "known-limits.txt")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each method")
    parser.add_argument(
        "--limit-timeout", type=float, default=2, help="the same, where no proof is expected"
    )
    parser.add_argument("--flag", action="append", default=[], help="as in --flag=--no-infer")
    options = parser.parse_args()

    limits = read_limits(options.limits)
    tally: Counter[Outcome] = Counter()
    for path in options.paths:
        for file in sorted(path.rglob("*.java")) if path.is_dir() else [path]:
            try:
                results = judge_file(file, limits, options)
            except (BadRun, OSError) as error:
                results = [(Outcome.WRONG, str(error))]
            for outcome, detail in results:
                tally[outcome] += 1
                print(f"{outcome.value:11} {file.parent.name}/{file.name} {detail}", flush=True)
    print(", ".join(f"{tally[outcome]} {outcome.value.lower()}" for outcome in Outcome))
    return int(not tally or tally[Outcome.WRONG] + tally[Outcome.UNDECIDED] > 0)


if __name__ == "__main__":
    sys.exit(main())
