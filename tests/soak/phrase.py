"""Expressions and formulas in two notations: Bohne reads one, and Python runs the other."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Phrase:
    java: str  # Java, or a formula of the annotations
    python: str  # reads the state `now`, and the state on entry `then`


def word(text: str) -> Phrase:
    return Phrase(text, text)


def form(java: str, python: str, *parts: Phrase) -> Phrase:
    return Phrase(
        java.format(*(part.java for part in parts)), python.format(*(part.python for part in parts))
    )


def infix(left: Phrase, operator: str, right: Phrase) -> Phrase:
    spelling = {"=": "==", "~=": "!=", "&": "and", "&&": "and", "|": "or", "||": "or"}
    spelling |= {"<->": "==", "Un": "|", "Int": "&", ":": "in", "~:": "not in"}
    spelling |= {"div": "//", "mod": "%"}
    python = spelling.get(operator, operator)
    return form(f"({{0}} {operator} {{1}})", f"({{0}} {python} {{1}})", left, right)


def implies(premise: Phrase, conclusion: Phrase) -> Phrase:
    return form("({0} --> {1})", "(not {0} or {1})", premise, conclusion)


def negation(formula: Phrase) -> Phrase:
    return form("(~ {0})", "(not {0})", formula)


def old(term: Phrase) -> Phrase:
    if "now." not in term.python or "old" in term.java:
        return term
    return Phrase(f"(old ({term.java}))", term.python.replace("now.", "then."))


NULL = Phrase("null", "0")
COUNT = Phrase("count", "now.count")
