"""Runs a random method from every small start state. It shares no code with Bohne.

Objects are numbers, and null is 0. What the logic leaves open, such as the key of null, is 0 here:
a verified method must be right for that choice as for any other.
"""

from __future__ import annotations

import itertools
import random
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Callable, Iterator

from functions import PYTHON, Failure
from phrase import Phrase
from program import EVERYTHING, Family, Method, python_of

OBJECTS = range(8)  # null, up to four nodes, and unallocated ones, of which the last stays so
LINKS = ("next", "left", "right")


class Abandoned(Exception):
    """The run is too long, or allocates too much, to be judged."""


def need(condition: object) -> None:
    if not condition:
        raise Failure


def live(node: int) -> int:
    need(node)
    return node


def quotient(left: int, right: int) -> int:
    need(right)
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def reached(start: int, *fields: list[int]) -> set[int]:
    seen = {start}
    waiting = [start]
    for node in waiting:
        for links in fields:
            if links[node] not in seen:
                seen.add(links[node])
                waiting.append(links[node])
    return seen


def is_forest(*fields: list[int]) -> bool:
    parents: dict[int, int] = {}
    for links in fields:
        for node, child in enumerate(links):
            if child in parents:
                return False
            if child:
                parents[child] = node
    for node in parents:
        for _ in OBJECTS:
            node = parents.get(node, 0)
        if node:
            return False
    return True


def blank() -> list[int]:
    return [0] * len(OBJECTS)


@dataclass
class State:
    top: int = 0  # the last allocated node
    next: list[int] = field(default_factory=blank)
    left: list[int] = field(default_factory=blank)
    right: list[int] = field(default_factory=blank)
    key: list[int] = field(default_factory=blank)
    arrays: list[list[int]] = field(default_factory=list)
    count: int = 0
    fuel: int = 24

    def copy(self) -> State:
        arrays = [array[:] for array in self.arrays]
        return State(
            self.top, self.next[:], self.left[:], self.right[:], self.key[:], arrays, self.count
        )

    def tick(self) -> bool:
        self.fuel -= 1
        if self.fuel < 0:
            raise Abandoned
        return True

    def new(self) -> int:
        self.top += 1
        if self.top == OBJECTS[-1]:
            raise Abandoned
        return self.top

    def index(self, array: int, index: int) -> int:
        need(array and 0 <= index < len(self.arrays[array]))
        return index

    def slot(self, array: int, index: int) -> int:
        return self.arrays[array][index] if 0 <= index < len(self.arrays[array]) else 0


Start = tuple[State, int, int, int]  # with the arguments a, b and k
Run = tuple[State, State, int, int, int, int]  # then, now, a, b, k and result
Shape = tuple[tuple[int, ...], ...]


def renamed(shape: Shape, names: tuple[int, ...]) -> Shape:
    order = sorted(range(len(names)), key=names.__getitem__)
    return tuple(tuple(names[links[node]] for node in order) for links in shape)


def shapes(size: int, fields: int, only_forests: bool) -> Iterator[tuple[Shape, int, int]]:
    """One of each kind of heap with two arguments, up to the names of the nodes."""
    namings = [(0, *names) for names in itertools.permutations(range(1, size + 1))]
    functions = [(0, *links) for links in itertools.product(range(size + 1), repeat=size)]
    if only_forests:
        functions = [links for links in functions if is_forest(list(links))]
    seen = set()
    for shape in itertools.product(functions, repeat=fields):
        if shape in seen or (only_forests and not is_forest(*(list(links) for links in shape))):
            continue
        seen |= {renamed(shape, names) for names in namings}
        symmetries = [names for names in namings if renamed(shape, names) == shape]
        for a, b in itertools.product(range(size + 1), repeat=2):
            if all((a, b) <= (names[a], names[b]) for names in symmetries):
                yield shape, a, b


def heap_starts(family: Family, chance: random.Random) -> Iterator[Start]:
    for size in (1, 3, 4) if family is Family.LIST else (1, 3):
        for shape, a, b in shapes(size, len(family.links), family is not Family.GRAPH):
            state = State(size, count=chance.randint(-1, 1))
            for name, links in zip(family.links, shape):
                getattr(state, name)[: size + 1] = links
            state.key[1 : size + 1] = [chance.randint(-1, 2) for _ in range(size)]
            yield state, a, b, chance.randint(-1, 2)


def array_starts(chance: random.Random) -> Iterator[Start]:
    for size in range(4):
        for elements in itertools.product((-1, 0, 2), repeat=size):
            for b in (1, 2, 2):
                other = [chance.randint(-1, 2) for _ in range(chance.randint(0, 4))]
                state = State(arrays=[[], list(elements), other], count=chance.randint(-1, 1))
                yield state, 1, b, chance.randint(-2, 3)


@cache
def starts(family: Family) -> list[Start]:
    """All shapes, each with one draw of numbers, in an order that finds most failures early."""
    chance = random.Random(0)
    found = list(heap_starts(family, chance) if family.links else array_starts(chance))
    chance.shuffle(found)
    return found


def compiled(source: str) -> Callable[..., Any]:
    names: dict[str, Any] = {"OBJECTS": OBJECTS}
    helpers: list[Callable[..., Any]] = [need, live, quotient, reached, is_forest, *PYTHON]
    names |= {helper.__name__: helper for helper in helpers}
    exec(source, names)
    function: Callable[..., Any] = names["function"]
    return function


def test_of(formula: Phrase) -> Callable[..., Any]:
    value = compiled(f"def function(then, now, a, b, k, result): return {formula.python}")

    def holds(*run: object) -> bool:
        try:
            return bool(value(*run))
        except Failure:
            return False

    return holds


def runs_of(method: Method) -> Iterator[Run | None]:
    """The runs that end, with None for one that breaks a check on its way."""
    body = compiled(python_of(method))
    requirements = [test_of(clause) for clause in method.requires]
    for then, a, b, k in starts(method.family):
        if all(holds(then, then, a, b, k, 0) for holds in requirements):
            now = then.copy()
            try:
                yield then, now, a, b, k, body(then, now, a, b, k)
            except Failure:
                yield None
            except Abandoned:
                pass


def keeps_frame(modifies: tuple[str, ...], run: Run) -> bool:
    then, now, a, b = run[:4]
    arguments = {"a": a, "b": b}
    if EVERYTHING in modifies:
        return True
    if then.count != now.count and "count" not in modifies:
        return False
    tables = [(name, f"Node.{name}", then.top + 1) for name in (*LINKS, "key")]
    for name, whole, size in [*tables, ("arrays", "Array.arrayState", len(then.arrays))]:
        before, after = getattr(then, name), getattr(now, name)
        if before != after and whole not in modifies:
            listed = [arguments[x] for x in arguments if f"{x}..{whole}" in modifies]
            if any(before[i] != after[i] and i not in listed for i in range(size)):
                return False
    return True


def fails(method: Method) -> bool:
    promises = [test_of(clause) for clause in method.ensures]
    return any(
        run is None
        or not keeps_frame(method.modifies, run)
        or not all(holds(*run) for holds in promises)
        for run in runs_of(method)
    )
