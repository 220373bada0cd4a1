"""The proof alone against the search alone, on mutants of methods that verify."""

from __future__ import annotations

import random
import re
from dataclasses import dataclass
from pathlib import Path

from mutation import Mutation, mutations_of
from runner import PROOF_ALONE, PROVED, SEARCH_ALONE, Crash, Json, Runner, ran_out, regression_file

# A mutant is closest to being proved with the invariants of its original, and costs least so.
# Inference gets this share of the mutants at once, and those that are left undecided.
SHARE_WITH_INFERENCE = 0.1


@dataclass
class Subject:
    """A text whose mutants are still to be tried, each with the method that it bears on."""

    name: str
    text: str
    flags: tuple[str, ...]
    waiting: list[tuple[Mutation, Json]]


def stretch_of(method: Json, text: str) -> range:
    """From the method's first line to the brace that ends it, if the text is indented as usual."""
    lines = text.splitlines(keepends=True)
    start = sum(map(len, lines[: method["line"] - 1]))
    first = lines[method["line"] - 1]
    indent = first[: len(first) - len(first.lstrip())]
    end = re.compile(rf"^{indent}(\S.*)?}}\s*$", re.MULTILINE).search(text, start)
    return range(start, end.end() if end else start)


def subject_of(runner: Runner, name: str, text: str, flags: tuple[str, ...], seed: int) -> Subject:
    chance = random.Random(f"{seed} {name}")
    methods = runner.report(text, *flags)["methods"]
    stretches = [(stretch_of(method, text), method) for method in methods]
    verified = [method for method in methods if method["verdict"] == "verified"]
    waiting = []
    for mutation in mutations_of(text) if verified else []:
        owners = [method for stretch, method in stretches if mutation.start in stretch]
        method = owners[-1] if owners else chance.choice(verified)
        if method["verdict"] == "verified":
            waiting.append((mutation, method))
    chance.shuffle(waiting)
    return Subject(name, text, flags, waiting)


def subjects_of(runner: Runner, file: Path, seed: int) -> tuple[Subject, Subject]:
    """The file with its inferred invariants written in, and as it is."""
    text = file.read_text(encoding="utf-8", errors="replace")
    written_flags = " ".join(re.findall(r"^// flags (.*)$", text, re.MULTILINE))
    flags = tuple(written_flags.replace(" ".join(PROOF_ALONE), "").split())
    text = re.sub(r"^// (expect|flags) .*\n", "", text, flags=re.MULTILINE)
    annotated = runner.run(text, "annotate", *flags).stdout or text
    written = subject_of(runner, file.stem, annotated, (*flags, "--no-infer"), seed)
    if annotated == text:
        return written, Subject(file.stem, text, flags, [])
    return written, subject_of(runner, file.stem, text, flags, seed)


def is_undecided(proof: Json, search: Json) -> bool:
    return proof["verdict"] not in PROVED and search["verdict"] != "violated"


def judge_mutant(runner: Runner, subject: Subject) -> None:
    mutation, method = subject.waiting.pop()
    text = mutation.apply(subject.text)
    name = f"{subject.name}{mutation.start}"
    flags = (*subject.flags, "--method", method["signature"])
    try:
        proofs = runner.report(text, *PROOF_ALONE, *flags)["methods"]
        searches = runner.report(text, *SEARCH_ALONE, *flags)["methods"] if proofs else []
        if "--no-infer" in flags and any(map(is_undecided, proofs, searches)):
            flags = tuple(flag for flag in flags if flag != "--no-infer")
            proofs = runner.report(text, *PROOF_ALONE, *flags)["methods"]
    except Crash as crash:
        runner.keep_crash(name, text, crash)
        return
    for proof, search in zip(proofs, searches):
        is_false = search["verdict"] == "violated"
        is_proved = proof["verdict"] in PROVED
        runner.tally["mutants"] += 1
        runner.tally["mutants that a run refutes"] += is_false
        runner.tally["mutants refuted, on which the proof ran out of time"] += is_false and ran_out(
            proof
        )
        runner.tally["mutants verified or vacuous"] += is_proved
        runner.tally["mutants undecided"] += is_undecided(proof, search)
        if is_false and is_proved:
            runner.tally["WRONG"] += 1
            runner.keep(name, regression_file(method["name"], (*PROOF_ALONE, *flags), text))


class Mutants:
    """Takes the files in turn, so that a run which is cut short has seen as many as it could."""

    def __init__(self, runner: Runner, files: list[Path], seed: int) -> None:
        self.runner = runner
        self.seed = seed
        self.chance = random.Random(seed)
        self.files = self.chance.sample(files, len(files))
        self.subjects: dict[Path, tuple[Subject, Subject]] = {}

    def judge(self, count: int) -> None:
        """Up to so many mutants of the next file."""
        file = self.files.pop(0)
        if file not in self.subjects:
            self.subjects[file] = subjects_of(self.runner, file, self.seed)
            self.runner.tally["files mutated"] += bool(self.subjects[file][0].waiting)
        written, plain = self.subjects[file]
        goal = self.runner.tally["mutants"] + count
        while written.waiting and self.runner.tally["mutants"] < goal:
            infers = plain.waiting and self.chance.random() < SHARE_WITH_INFERENCE
            judge_mutant(self.runner, plain if infers else written)
        if written.waiting:
            self.files.append(file)
