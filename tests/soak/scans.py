#!/usr/bin/env python3
"""Mutate the safe classes of tests/cases/scan, and compare `bohne scan` with random calls on a JVM.

A method that faults there, though its callers keep the printed preconditions, must not be proved.
"""

from __future__ import annotations

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from mutation import mutations_of
from runner import Json

HERE = Path(__file__).resolve().parent
PROVED = ("verified", "conditional")
TICK = (
    "static int $ticks; static boolean $tick() {"
    " if (++$ticks % 100000 == 0) throw new StackOverflowError(); return true; }"
)


def with_guards(text: str, methods: list[Json]) -> str:
    """Adds what RandomCalls.java asks for, and keeps the lines where they are."""
    lines = text.split("\n")
    members = [TICK]
    for method in methods:
        owner, name = method["name"].split(".")[-2:]
        own = [clause for clause in method["requires"] if " in " not in clause]
        header = re.search(rf"\b{name}(\([^)]*\))", lines[method["line"] - 1])
        if own and header and owner == method["class"]:
            kind = "static boolean" if name == owner else "boolean"
            members.append(f"{kind} $may{name}{header[1]} {{ return {' && '.join(own)}; }}")
    text = re.sub(r"\bwhile \(", "while ($tick() && ", text)
    text = re.sub(r"\b(for \([^;:]*;)", r"\1 $tick() &&", text)
    end = text.rindex("}")
    return text[:end] + " ".join(members) + text[end:]


def scan(options: argparse.Namespace, file: Path) -> list[Json]:
    """No method if Bohne refuses the mutant."""
    words = ["scan", "--format", "json", "--no-cache", "--timeout", str(options.timeout)]
    done = subprocess.run([options.bohne, *words, file], capture_output=True, check=False)
    if done.returncode not in (0, 1, 2, 3):
        sys.exit(f"exit {done.returncode} on:\n{file.read_text()}")
    methods: list[Json] = json.loads(done.stdout)["methods"]
    return methods


def is_judged(method: Json, methods: list[Json]) -> bool:
    """It is not, if it rests on a precondition of a method whose own the report does not give."""
    guarded = {other["name"] for other in methods if other["verdict"] == "conditional"}
    lasting = {clause.split(" in ")[1] for clause in method["requires"] if " in " in clause}
    return method["verdict"] in PROVED and lasting <= guarded


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--bohne", default="build/bohne")
    parser.add_argument("--mutants", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--timeout", type=float, default=20, help="seconds for each class")
    options = parser.parse_args()
    files = options.files or sorted((HERE.parent / "cases" / "scan").glob("*.java"))
    texts = {file.name: file.read_text() for file in files}
    pool = [
        (name, mutation.apply(text))
        for name, text in texts.items()
        if re.search(r"^// expect \w+ safe", text, re.MULTILINE)
        for mutation in mutations_of(text)
    ]
    reports: dict[str, list[Json]] = {}
    with tempfile.TemporaryDirectory() as folder:
        for number, (name, text) in enumerate(
            random.Random(options.seed).sample(pool, options.mutants)
        ):
            file = Path(folder, str(number), name)
            file.parent.mkdir()
            file.write_text(text)
            reports[str(file)] = scan(options, file)
            file.write_text(with_guards(text, reports[str(file)]))
        command = [
            "java",
            "-XX:-OmitStackTraceInFastThrow",
            "-Xmx256m",
            str(HERE / "RandomCalls.java"),
        ]
        output = subprocess.run([*command, *reports], capture_output=True, text=True, check=True)
        tally: Counter[str] = Counter()
        for path, member in sorted({tuple(line.split()) for line in output.stdout.splitlines()}):
            methods = [m for m in reports[path] if m["name"] == f"{m['class']}.{member}"]
            tally["mutants" if member == "-" else "faults"] += 1
            tally["found"] += any(method["verdict"] == "violated" for method in methods)
            if methods and all(is_judged(method, reports[path]) for method in methods):
                tally["wrong"] += 1
                print(
                    f"WRONG: {member} faults on a JVM, but is proved in:\n{Path(path).read_text()}"
                )
    print(", ".join(f"{tally[what]} {what}" for what in ("mutants", "faults", "found", "wrong")))
    return int(tally["wrong"] > 0 or not tally["mutants"])


if __name__ == "__main__":
    sys.exit(main())
