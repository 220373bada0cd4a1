"""Random JML about heaps, arrays and lists: sums, counts and calls of the program's own methods.

A clause that is undefined, or whose call does not return, does not hold.
"""

from __future__ import annotations

from formulas import A, B, K, Formulas
from phrase import COUNT, NULL, Phrase, form, infix, word
from program import Family


def access(node: Phrase, name: str) -> Phrase:
    return form(f"{{0}}.{name}", f"now.{name}[live({{0}})]", node)


def size(family: Family, array: Phrase) -> Phrase:
    java = "{0}.size()" if family is Family.COLLECTION else "{0}.length"
    return form(java, "len(now.arrays[{0}])", array)


def element(family: Family, array: Phrase, index: Phrase) -> Phrase:
    java = "((int) {0}.get({1}))" if family is Family.COLLECTION else "{0}[{1}]"
    return form(java, "now.arrays[{0}][now.index({0}, {1})]", array, index)


def call(name: str, *arguments: Phrase) -> Phrase:
    places = ", ".join(f"{{{i}}}" for i in range(len(arguments)))
    return form(f"{name}({places})", f"{name}(now, {places})", *arguments)


def has_no_null(array: Phrase) -> Phrase:
    return form("(\\forall int e; 0 <= e < {0}.size(); {0}.get(e) != null)", "True", array)


class JmlFormulas(Formulas):
    def assertion(self) -> Phrase:
        return form("//@ assert {0};", "need({0})", self.formula(1))

    def old(self, term: Phrase) -> Phrase:
        if "now" not in term.python or "old" in term.java:
            return term
        return Phrase(f"\\old({term.java})", term.python.replace("now", "then"))

    def node(self) -> Phrase:
        if self.chance.random() < 0.85:
            return self.variable()
        return self.sometimes_old(access(self.variable(), self.chance.choice(self.family.links)))

    def fold(self, quantifier: str, python: str, depth: int) -> Phrase:
        name = f"v{len(self.bound)}"
        array = self.chance.choice([A, A, A, B])
        whole = size(self.family, array)
        high = whole if self.chance.random() < 0.8 else self.chance.choice(self.variables)
        self.bound.append(word(name))
        body = self.sometimes_old(element(self.family, array, word(name)))
        if quantifier != "\\sum":
            body = self.formula(depth - 1) if depth > 1 else self.comparison(body, self.number(0))
        self.bound.pop()
        # All the values must be defined, so none is skipped.
        return form(
            f"({quantifier} int {name}; 0 <= {name} && {name} < {{0}}; {{1}})",
            f"{python}([{{1}} for {name} in range({{0}})])",
            high,
            body,
        )

    def measure(self) -> Phrase:
        if not self.family.links:
            return self.fold(self.chance.choice(["\\sum", "\\num_of"]), "sum", 0)
        if self.family is Family.TREE:
            return call(self.chance.choice(["nodes", "height"]), self.node())
        name = self.chance.choice(["length", "length", "total", "occurrences"])
        return call(name, self.node(), *([K] if name == "occurrences" else []))

    def number(self, depth: int = 1) -> Phrase:
        draw = self.chance.random()
        if depth and draw < 0.55:
            return self.sometimes_old(self.measure())
        if depth and draw < 0.7:
            return infix(self.number(), self.chance.choice("+-"), self.number(draw < 0.6))
        if draw < 0.3 or 0.7 <= draw < 0.8:
            return self.chance.choice([word("0"), word("1"), K, self.sometimes_old(COUNT)])
        if self.family.links:
            return self.sometimes_old(access(self.node(), "key"))
        array = self.chance.choice([A, A, B])
        others = [size(self.family, array), element(self.family, array, self.variable())]
        return self.sometimes_old(self.chance.choice([self.variable(), *others]))

    def comparison(self, left: Phrase, right: Phrase) -> Phrase:
        return infix(left, self.chance.choice(["==", "==", "<=", "<=", "<", "!="]), right)

    def predicate(self) -> Phrase:
        if self.family is Family.TREE:
            limits = [word("-2"), word("3")]
            calls = [call("holds", self.node(), K), call("ordered", self.node(), *limits)]
        else:
            calls = [call("has", self.node(), K), call("ascends", self.node())]
        return self.sometimes_old(self.chance.choice(calls))

    def atom(self) -> Phrase:
        draw = self.chance.random()
        if self.family.links and draw < 0.35:
            return self.predicate()
        if self.family.links and draw < 0.45:
            return infix(self.node(), self.chance.choice(["==", "!="]), NULL)
        left = self.number()
        return self.comparison(
            left, self.old(left) if self.allows_old and draw > 0.7 else self.number()
        )

    def formula(self, depth: int = 2) -> Phrase:
        draw = self.chance.random()
        if depth == 0 or draw < 0.55:
            return self.atom() if draw < 0.5 else form("(!{0})", "(not {0})", self.atom())
        if not self.family.links and draw < 0.75:
            return self.fold(*self.chance.choice([("\\forall", "all"), ("\\exists", "any")]), depth)
        left, right = self.formula(depth - 1), self.formula(depth - 1)
        if draw < 0.9:
            return form("({0} ==> {1})", "(not {0} or {1})", left, right)
        return infix(left, self.chance.choice(["||", "&&", "=="]), right)
