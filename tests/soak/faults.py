#!/usr/bin/env python3
"""Show that the soak can fail: build a scratch copy of Bohne with one fault at a time, and hunt.

The exit code is 1 if a fault is not caught.
"""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from runner import Runner
from hunt import ROOT, Plan, soak


@dataclass(frozen=True)
class Fault:
    name: str
    file: str  # under src/
    right: str  # occurs there exactly once
    wrong: str
    needs_classes: bool = False  # random programs have no class invariants, so mutants hunt it


FAULTS = [
    Fault(
        "dropped frame",
        "ir/rules/frame.c",
        "licence.is_whole || is_covered(write, &licence)",
        "licence.is_partial || is_covered(write, &licence)",
    ),
    Fault(
        "a call forgets no field",
        "ir/commands/by_contract.c",
        "if (write_is_pointwise(write))",
        "if (write->symbol->kind == SYMBOL_FIELD)",
    ),
    Fault(
        "a loop writes at one object only",
        "ir/effects/summary.c",
        "region_drop_unstable_places(&region, NULL);",
        "",
    ),
    Fault(
        "class invariants are not restored",
        "ir/rules/invariant.c",
        "if (is_left_alone(specifications, method, own, invariants.items[i]))",
        "if (own)",
        needs_classes=True,
    ),
    Fault(
        "bounds off by one",
        "ir/commands/expression.c",
        "TERM_LESS, index, length",
        "TERM_LESS_EQUAL, index, length",
    ),
    Fault(
        "joined branches are swapped",
        "ir/commands/join.c",
        "join_states(work, joined, condition, left, right);",
        "join_states(work, joined, condition, right, left);",
    ),
    Fault(
        "a loop invariant need not be kept",
        "verify/conditions.c",
        "if (establish(checker, command, (Claim){NULL, invariant->items[i]}, &hypotheses))",
        "if (command->source->index || "
        "establish(checker, command, (Claim){NULL, invariant->items[i]}, &hypotheses))",
    ),
    Fault(
        "a write is seen through no alias",
        "logic/reduce.c",
        "term_equal(logic, read->operands[i], write->operands[i])",
        "term_bool(logic, read->operands[i] == write->operands[i])",
    ),
    Fault(
        "flipped polarity in the normal form",
        "prove/z3/normal_form.c",
        "is_positive != is_premise",
        "is_positive || is_premise",
    ),
    Fault(
        "flipped polarity in the one-point rule",
        "logic/one_point.c",
        "*inner = !needed;",
        "*inner = needed;",
    ),
    Fault(
        "update rule: a list's old edge stays",
        "prove/theories/rewiring.c",
        "return relation_before(writer->encoding, base, from, to, written->object);",
        "return REACH(base, from, to);",
    ),
    Fault(
        "update rule: a new edge is missing",
        "prove/theories/rewiring.c",
        "if (target != written->object) {",
        "if (written != &rewiring->written.items[rewiring->written.count - 1]) {",
    ),
    Fault(
        "update rule: a tree's old edge stays",
        "prove/theories/rewiring.c",
        "REACH(base, child, to)",
        "EQUAL(child, to)",
    ),
    Fault(
        "false axiom: no list has a cycle",
        "prove/theories/shape_axioms.c",
        "IMPLIES(on_cycle, NOT(relation_ends(writer->encoding, r, x)))",
        "NOT(on_cycle)",
    ),
]


def build(copy: Path) -> Path:
    command = ["cmake", "--build", str(copy / "build"), "--target", "bohne", "--parallel", "2"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return copy / "build" / "bohne"


def make_copy(copy: Path, cmake_flags: list[str]) -> None:
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build", "build-*", ".git"))
    command = ["cmake", "-S", str(copy), "-B", str(copy / "build"), *cmake_flags]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def is_caught(fault: Fault, copy: Path, arguments: argparse.Namespace) -> bool:
    file = copy / "src" / fault.file
    text = file.read_text(encoding="utf-8")
    if text.count(fault.right) != 1:
        sys.exit(f"{fault.name}: `{fault.right}` is not in {fault.file} exactly once")
    file.write_text(text.replace(fault.right, fault.wrong), encoding="utf-8")
    runner = Runner(str(build(copy)), copy, arguments.findings, arguments.timeout)
    file.write_text(text, encoding="utf-8")
    mutants, programs = (arguments.most, 0) if fault.needs_classes else (0, arguments.most)
    soak(runner, Plan([ROOT / "examples"], mutants, programs, stops_when_wrong=True))
    tried = f"{runner.tally['programs']} programs and {runner.tally['mutants']} mutants"
    print(f"{fault.name}: {'caught' if runner.tally['WRONG'] else 'MISSED'} in {tried}", flush=True)
    return runner.tally["WRONG"] > 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only the faults whose names hold one of these")
    parser.add_argument("--most", type=int, default=5000, help="programs or mutants for a fault")
    parser.add_argument("--timeout", type=float, default=2, help="seconds for each method")
    parser.add_argument("--findings", type=Path, default=ROOT / "build" / "seeded")
    parser.add_argument("--cmake-flags", default="-DCMAKE_BUILD_TYPE=Release")
    arguments = parser.parse_args()
    chosen = [fault for fault in FAULTS if any(n in fault.name for n in arguments.names or [""])]
    with tempfile.TemporaryDirectory(prefix="bohne-faults-") as scratch:
        copy = Path(scratch) / "bohne"
        make_copy(copy, arguments.cmake_flags.split())
        outcomes = [is_caught(fault, copy, arguments) for fault in chosen]
    return 0 if outcomes and all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
