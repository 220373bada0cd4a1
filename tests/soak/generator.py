"""Random methods whose contracts are true on small heaps, or only just false.

A contract that fails on most heaps tests little, so the judge's runs choose among many candidates.
"""

from __future__ import annotations

import random
from dataclasses import replace
from typing import Callable, Iterable

from formulas import RESULT, A, B, Formulas, K, forest, length, read
from jml_formulas import JmlFormulas, call, has_no_null
from judge import Run, keeps_frame, runs_of, test_of
from phrase import NULL, Phrase, infix, word
from program import EVERYTHING, Family, Method
from statements import ArrayStatements, NodeStatements

FAMILIES = [Family.LIST] * 3 + [Family.GRAPH, Family.TREE, Family.ARRAY] * 2
LEAST_RUNS = 8
CANDIDATES = 30


def preconditions(chance: random.Random, family: Family) -> tuple[Phrase, ...]:
    if family is Family.ARRAY:
        clauses = [infix(A, "~=", NULL), infix(B, "~=", NULL)]
        usual = [infix(A, "~=", B), infix(length(A), "<=", length(B))]
    else:
        clauses = [] if family is Family.GRAPH else [forest(family.links)]
        usual = [infix(A, "~=", NULL), infix(B, "~=", NULL), infix(A, "~=", B)]
        usual.append(infix(read(B, family.links[0]), "=", NULL))
    formulas = Formulas(chance, family, [K] if family is Family.ARRAY else [A, B])
    formulas.allows_old = False
    return (
        *clauses,
        *(clause for clause in [*usual, formulas.formula()] if chance.random() < 0.35),
    )


def jml_preconditions(chance: random.Random, family: Family) -> tuple[Phrase, ...]:
    formulas = JmlFormulas(chance, family, [A, B] if family.links else [K])
    formulas.allows_old = False
    if family.links:
        size = "nodes" if family is Family.TREE else "length"
        clauses = [infix(call(size, node), ">=", word("0")) for node in (A, B)]
        clauses = clauses if family is not Family.GRAPH else []
        usual = [infix(A, "!=", NULL), infix(B, "==", NULL), formulas.predicate()]
    else:
        clauses = [infix(A, "!=", NULL), infix(B, "!=", NULL)]
        clauses += [has_no_null(items) for items in (A, B) if family is Family.COLLECTION]
        usual = [infix(A, "!=", B), infix(K, "==", word("0"))]
    return (
        *clauses,
        *(clause for clause in [*usual, formulas.formula()] if chance.random() < 0.35),
    )


def failures_among(outcomes: Iterable[object], most: int) -> int:
    """Counts the false ones, but no further than just past `most`."""
    count = 0
    for outcome in outcomes:
        count += not outcome
        if count > most:
            break
    return count


def safe_runs(method: Method, tolerated: int) -> list[Run]:
    """Empty if more runs than that break a check."""
    runs = []
    for run in runs_of(method):
        tolerated -= run is None
        if tolerated < 0:
            return []
        if run:
            runs.append(run)
    return runs


def frame_of(method: Method, runs: list[Run]) -> tuple[str, ...]:
    """Few items that cover what the runs change."""
    wholes = [f"Node.{name}" for name in (*method.family.links, "key")]
    wholes = wholes if method.family.links else ["Array.arrayState"]
    parts = [f"{node}..{whole}" for whole in wholes for node in "ab"]
    items = ("count", *([] if method.speaks_jml else wholes), *parts)
    changing = [run for run in runs if not keeps_frame((), run)]
    if method.family is Family.COLLECTION or not all(keeps_frame(items, run) for run in changing):
        return (EVERYTHING,)
    for item in items:
        fewer = tuple(other for other in items if other != item)
        if all(keeps_frame(fewer, run) for run in changing):
            items = fewer
    return items


def postcondition(draw: Callable[[], Phrase], runs: list[Run], is_true: bool) -> Phrase | None:
    """One that the body matters to, if it can: one that is false of some state on entry."""
    most = 0 if is_true else max(1, len(runs) // 12)
    fallback = None
    for _ in range(CANDIDATES):
        candidate = draw()
        holds = test_of(candidate)
        if int(not is_true) <= failures_among((holds(*run) for run in runs), most) <= most:
            if not all(holds(then, then, a, b, k, b) for then, _, a, b, k, _ in runs[:40]):
                return candidate
            fallback = candidate
            if not is_true:
                break
    return fallback


def telling_apart(draw: Callable[[], Phrase], runs: list[Run], other: Method) -> Phrase | None:
    """A formula that is true of the runs, and false of some run of the other method."""
    others = [run for run in runs_of(other) if run]
    for _ in range(300):
        formula = draw()
        holds = test_of(formula)
        if all(holds(*run) for run in runs) and not all(holds(*run) for run in others):
            return formula
    return None


def random_method(seed: int) -> Method:
    """One in four is in JML, and a third of those recur instead of looping."""
    chance = random.Random(seed)
    speaks_jml = seed % 4 == 2
    dialect = JmlFormulas if speaks_jml else Formulas
    family = chance.choice(FAMILIES + [Family.COLLECTION] * 2 * speaks_jml)
    loops = chance.choice([0] * 7 + [1] * 12 + [2])
    flaw = chance.choice([None] * 11 + ["postcondition"] * 6 + ["frame"] * 2 + ["check"])
    statements = (NodeStatements if family.links else ArrayStatements)(chance, family, dialect)
    runs: list[Run] = []
    while len(runs) < LEAST_RUNS:
        recurs = seed % 12 == 2
        body = statements.recursion() if recurs else statements.body(loops, seed % 10 == 9)
        requires = (jml_preconditions if speaks_jml else preconditions)(chance, family)
        method = Method(family, body, requires, speaks_jml=speaks_jml)
        runs = safe_runs(method, 12 if flaw == "check" else 0)
    modifies = frame_of(method, runs)
    if flaw == "frame" and modifies:
        item = chance.choice(modifies)
        narrower = (f"a..{item}",) if item.count(".") == 1 else ()
        modifies = (*(other for other in modifies if other != item), *narrower)
    result = Phrase("\\result", "result") if speaks_jml else RESULT
    formulas = dialect(chance, family, [A, B, result] if family.links else [K, result])
    promise = postcondition(formulas.formula, runs, flaw != "postcondition")
    if seed % 20 == 19:
        method = replace(method, body=statements.with_rungs_negated(method.body))
        promise = telling_apart(formulas.formula, runs, method) or promise
    return replace(method, modifies=modifies, ensures=(promise,) if promise else ())
