"""Small changes to the statements, guards and contracts of annotated Java text."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Iterator

COMMENT = re.compile(r"/\*.*?\*/|//[^\n]*", re.DOTALL)
STATEMENT = re.compile(
    r"(?<=[;{}])\s*((?:[\w.\[\]]+ ?(?:[-+]?=|\+\+|--|\()|break|continue)[^;{}]*;)"
)
GUARD = re.compile(r"\b(?:if|while) ?\(((?:[^()]|\([^()]*\))*)\)")
REFERENCE = re.compile(r"\b[A-Z]\w*(?:<\w+>)?(?:\[\])? (\w+)(?= ?[=;,)])")
INTEGER = re.compile(r"\bint (\w+)(?= ?[=;,)])")

CODE_SWAPS = {
    "==": ["!="],
    "!=": ["=="],
    " < ": [" <= ", " > "],
    " <= ": [" < "],
    " > ": [" >= ", " < "],
    " >= ": [" > "],
    "&&": ["||"],
    "||": ["&&"],
    " + ": [" - "],
    " - ": [" + "],
    "++": ["--"],
    "true": ["false"],
    "false": ["true"],
}
FORMULA_SWAPS = {
    " = ": [" ~= "],
    " ~= ": [" = "],
    " : ": [" ~: "],
    " ~: ": [" : "],
    " < ": [" <= "],
    " <= ": [" < "],
    " & ": [" | "],
    " | ": [" & "],
    " --> ": [" & ", " <-> "],
    " Un ": [" Int ", " - "],
    " - ": [" Un ", " + "],
    " + ": [" - "],
    "ALL ": ["EX "],
    "EX ": ["ALL "],
    "old ": [""],
}


@dataclass(frozen=True, order=True)
class Mutation:
    start: int
    end: int
    text: str

    def apply(self, source: str) -> str:
        return source[: self.start] + self.text + source[self.end :]


def swaps(text: str, offset: int, table: dict[str, list[str]]) -> Iterator[Mutation]:
    for old, choices in table.items():
        for match in re.finditer(re.escape(old), text):
            for new in choices:
                yield Mutation(offset + match.start(), offset + match.end(), new)
    for match in re.finditer(r"(?<![\w.])\d{1,9}\b", text):
        yield Mutation(offset + match.start(), offset + match.end(), str(int(match[0]) + 1))


def renamings(code: str) -> Iterator[Mutation]:
    """Puts a name that was declared shortly before, or a field, in the place of one of its kind."""
    for kind, constant in ((REFERENCE, "null"), (INTEGER, "0")):
        declared = [(match.start(1), match[1]) for match in kind.finditer(code)]
        names = {name for _, name in declared} | {constant}
        for use in re.finditer(r"\w+", code):
            if use[0] not in names or (use.start(), use[0]) in declared:
                continue
            earlier = [name for start, name in declared if start < use.start()]
            is_field = code[use.start() - 1] == "."
            others = earlier[:3] if is_field else [*earlier[-3:], constant]
            yield from (Mutation(*use.span(), other) for other in others if other != use[0])


def code_mutations(code: str) -> Iterator[Mutation]:
    yield from swaps(code, 0, CODE_SWAPS)
    yield from renamings(code)
    statements = list(STATEMENT.finditer(code))
    for match, following in zip(statements, [*statements[1:], None]):
        yield Mutation(*match.span(1), ";")
        if following and following.start() == match.end():
            yield Mutation(match.start(1), following.end(1), f"{following[1]} {match[1]}")
    for match in GUARD.finditer(code):
        for guard in (f"!({match[1]})", f"({match[1]}) && 0 > 1", f"({match[1]}) || 1 > 0"):
            yield Mutation(*match.span(1), guard)


def annotation_mutations(text: str, offset: int) -> Iterator[Mutation]:
    for formula in re.finditer(r'"([^"]*)"', text):
        start = offset + formula.start(1)
        yield from swaps(formula[1], start, FORMULA_SWAPS)
        yield Mutation(start, start + len(formula[1]), "True")
        for conjunct in re.finditer(r"& [^&|()]*(?=&|$)", formula[1]):
            yield Mutation(start + conjunct.start(), start + conjunct.end(), "")
    for clause in re.finditer(r"modifies\b.*?(?=ensures|\*/)", text, re.DOTALL):
        yield Mutation(offset + clause.start(), offset + clause.end(), "")
        for item in re.finditer(r',\s*("[^"]*"|\w+)', clause[0]):
            start = offset + clause.start()
            yield Mutation(start + item.start(), start + item.end(), "")


def mutations_of(source: str) -> list[Mutation]:
    """Some give text that Bohne refuses, which the caller leaves out of its count."""
    found = set(code_mutations(COMMENT.sub(lambda comment: " " * len(comment[0]), source)))
    for comment in COMMENT.finditer(source):
        if comment[0][2:3] == ":":
            found.update(annotation_mutations(comment[0], comment.start()))
    return sorted(found)
