"""Random formulas about heaps and arrays."""

from __future__ import annotations

import random

from phrase import COUNT, NULL, Phrase, form, implies, infix, negation, old, word
from program import Family

A, B, K, RESULT = word("a"), word("b"), word("k"), word("result")


def forest(links: tuple[str, ...]) -> Phrase:
    return Phrase(
        f"tree [{', '.join(f'Node.{link}' for link in links)}]",
        f"is_forest({', '.join(f'now.{link}' for link in links)})",
    )


def read(node: Phrase, name: str) -> Phrase:
    return form(f"({{0}}..{name})", f"now.{name}[{{0}}]", node)


def length(array: Phrase) -> Phrase:
    return form("({0}..Array.length)", "len(then.arrays[{0}])", array)


def reaches(start: Phrase, end: Phrase, links: tuple[str, ...]) -> Phrase:
    step = " | ".join(f"p..{link} = q" for link in links)
    fields = ", ".join(f"now.{link}" for link in links)
    java = f"(rtrancl_pt (% p q. {step}) {{0}} {{1}})"
    return form(java, f"({{1}} in reached({{0}}, {fields}))", start, end)


class Formulas:
    """Draws formulas over the variables given, and over those that it binds itself."""

    def __init__(self, chance: random.Random, family: Family, variables: list[Phrase]) -> None:
        self.chance = chance
        self.family = family
        self.variables = variables  # nodes, or numbers if the family is arrays
        self.allows_old = True
        self.bound: list[Phrase] = []

    def assertion(self) -> Phrase:
        return form('//: assert "{0}"', "need({0})", self.formula(1))

    def old(self, term: Phrase) -> Phrase:
        return old(term)

    def sometimes_old(self, term: Phrase) -> Phrase:
        return self.old(term) if self.allows_old and self.chance.random() < 0.3 else term

    def variable(self) -> Phrase:
        is_bound = self.bound and self.chance.random() < 0.6
        return self.chance.choice(self.bound if is_bound else self.variables)

    def node(self) -> Phrase:
        if self.chance.random() < 0.7:
            return self.variable()
        return self.sometimes_old(read(self.variable(), self.chance.choice(self.family.links)))

    def number(self) -> Phrase:
        draw = self.chance.random()
        if draw < 0.2:
            return self.chance.choice([word("0"), word("1"), K, self.sometimes_old(COUNT)])
        if draw < 0.27:
            operator = self.chance.choice(["+", "-", "div", "mod"])
            return infix(self.number(), operator, word(self.chance.choice("12")))
        if self.family is not Family.ARRAY:
            return self.sometimes_old(read(self.node(), "key"))
        array = self.chance.choice([A, A, B])
        if draw < 0.6:
            return self.variable() if draw < 0.5 else length(array)
        return self.sometimes_old(form("({0}.[{1}])", "now.slot({0}, {1})", array, self.variable()))

    def links(self) -> tuple[str, ...]:
        links = self.family.links
        return links if self.chance.random() < 0.8 else (self.chance.choice(links),)

    def nodes(self) -> Phrase:
        draw = self.chance.random()
        if draw < 0.15:
            return form("{{{0}}}", "{{{0}}}", self.node())
        if draw < 0.35:
            return infix(self.nodes(), self.chance.choice(["Un", "Un", "Int", "-"]), self.nodes())
        member = reaches(self.node(), word("e"), self.links())
        java, python = "{{e. e ~= null & {0}}}", "{{e for e in OBJECTS if e and {0}}}"
        return self.sometimes_old(form(java, python, member))

    def comparison(self, left: Phrase, right: Phrase) -> Phrase:
        if left == right:
            right = self.number()
        return infix(left, self.chance.choice(["=", "=", "<=", "<=", "<", "~="]), right)

    def unchanged(self, term: Phrase) -> Phrase:
        return infix(term, "=", old(term))

    def atom(self) -> Phrase:
        draw = self.chance.random()
        if self.family is Family.ARRAY or draw < 0.15:
            left = self.number()
            is_frame = self.allows_old and old(left) != left and self.chance.random() < 0.4
            return self.unchanged(left) if is_frame else self.comparison(left, self.number())
        if draw < 0.4:
            left, right = self.node(), self.node()
            right = NULL if draw < 0.27 or left == right else right
            return infix(left, self.chance.choice(["=", "~="]), right)
        if draw < 0.7:
            start, end = self.node(), self.node()
            return self.sometimes_old(reaches(start, NULL if start == end else end, self.links()))
        if draw < 0.78:
            return forest(self.links())
        if draw < 0.86 and self.allows_old:
            name = self.chance.choice([*self.family.links, "key"])
            return self.unchanged(self.nodes() if draw < 0.82 else read(self.variable(), name))
        if draw < 0.96:
            return infix(self.nodes(), self.chance.choice(["=", "<="]), self.nodes())
        if draw < 0.98:
            return form("({0} : Object.alloc)", "({0} <= now.top)", self.node())
        return self.comparison(form("(card ({0}))", "len({0})", self.nodes()), self.number())

    def quantified(self, depth: int) -> Phrase:
        name = f"v{len(self.bound)}"
        if self.family is Family.ARRAY:
            limit = self.chance.choice([length(A), length(A), length(B), *self.variables])
            guard = form(f"0 <= {name} & {name} < {{0}}", "range({0})", limit)
        else:
            guard = reaches(self.node(), word(name), self.family.links)
            guard = self.sometimes_old(guard) if self.chance.random() < 0.7 else word("True")
            python = f"[{name} for {name} in OBJECTS if {name} and {{0}}]"
            guard = form(f"{name} ~= null & {{0}}", python, guard)
        self.bound.append(word(name))
        body = self.formula(depth - 1)
        self.bound.pop()
        loop = f"({{1}} for {name} in {{0}})"
        if self.chance.random() < 0.8:
            return form(f"(ALL {name}. {{0}} --> {{1}})", "all" + loop, guard, body)
        return form(f"(EX {name}. {{0}} & {{1}})", "any" + loop, guard, body)

    def formula(self, depth: int = 2) -> Phrase:
        draw = self.chance.random()
        if depth == 0 or draw < 0.35:
            return self.atom() if self.chance.random() < 0.85 else negation(self.atom())
        if draw < 0.65:
            return self.quantified(depth)
        left, right = self.formula(depth - 1), self.formula(depth - 1)
        if draw < 0.85:
            return implies(left, right)
        return infix(left, self.chance.choice(["|", "|", "<->", "&"]), right)
