"""Random bodies: straight code, branches, calls, and loops that mostly walk a structure."""

from __future__ import annotations

import random
from dataclasses import replace

from formulas import A, B, K, Formulas
from jml_formulas import access, element, size
from phrase import COUNT, NULL, Phrase, form, infix, word
from program import Block, Compound, Family

X, Y, Z, INDEX, J = (word(name) for name in "xyzij")
RECUR = ("SELF({0}, {1}, {2})", "(now.tick() and function(then, now, {0}, {1}, {2}))")
STEP = Phrase("i++;", "i += 1")
BUMP = Phrase("bump();", "now.count += 1")


def assign(place: Phrase, value: Phrase) -> Phrase:
    return form("{0} = {1};", "{0} = {1}", place, value)


class Statements:
    """What bodies about nodes and about arrays have in common."""

    def __init__(self, chance: random.Random, family: Family, dialect: type[Formulas]) -> None:
        self.chance = chance
        self.family = family
        self.formulas = dialect(chance, family, [A, B, X, Y] if family.links else [K, INDEX, J])
        self.formulas.allows_old = False
        self.rungs: Block = ()

    def datum(self) -> Phrase:
        raise NotImplementedError

    def simple(self) -> Phrase | Compound:
        raise NotImplementedError

    def loop(self, body: Block) -> Block:
        raise NotImplementedError

    def recursion(self) -> Block:
        raise NotImplementedError

    def number(self) -> Phrase:
        draw = self.chance.random()
        if draw < 0.4:
            return self.datum()
        if draw < 0.8:
            return self.chance.choice([K, K, INDEX, word("0"), word("1"), COUNT])
        if draw < 0.94:
            return infix(
                self.number(), self.chance.choice("+-"), self.chance.choice([K, word("1")])
            )
        if draw < 0.97:
            return form("({0} / 2)", "quotient({0}, 2)", self.number())
        return form("({0} % 2)", "({0} - 2 * quotient({0}, 2))", self.number())

    def condition(self) -> Phrase:
        return infix(self.datum(), self.chance.choice(["<", "<=", "==", "!=", ">"]), self.number())

    def statement(self, in_loop: bool) -> Phrase | Compound:
        draw = self.chance.random()
        if draw < 0.7:
            return self.simple()
        if draw < 0.76:
            return self.chance.choice([BUMP, assign(COUNT, self.number())])
        if draw < 0.8:
            return self.formulas.assertion()
        if draw < 0.88:
            result = "y" if self.family.links else "j"
            exits = [Phrase(f"return {result};", f"return {result}")]
            exits += [Phrase("break;", "break")] * 2 * in_loop
            return Compound("if", self.condition(), (*self.block(0, 1), self.chance.choice(exits)))
        return Compound("if", self.condition(), self.block(1, 2), self.block(0, 1))

    def block(self, least: int, most: int, in_loop: bool = False) -> Block:
        return tuple(self.statement(in_loop) for _ in range(self.chance.randint(least, most)))

    def ladder(self) -> Block:
        """Branches enough that Bohne joins their paths."""
        numbers = [infix(number, "<", word(str(n))) for number in (K, COUNT) for n in (0, 1)]
        tests = self.chance.sample([*numbers, infix(K, "==", COUNT), self.condition()], 5)
        counts = [(BUMP,), (assign(COUNT, infix(COUNT, "-", word("1"))),)]
        self.rungs = tuple(
            Compound("if", test, self.chance.choice([*counts, (self.simple(),)])) for test in tests
        )
        return self.rungs

    def with_rungs_negated(self, block: Block) -> Block:
        """A contract that fits the block is then likely to fit its mirror image only."""

        def negated(item: Compound) -> Compound:
            if item in self.rungs:
                return replace(item, condition=form("(!{0})", "(not {0})", item.condition))
            return replace(item, body=self.with_rungs_negated(item.body))

        return tuple(negated(item) if isinstance(item, Compound) else item for item in block)

    def body(self, loops: int, has_ladder: bool = False) -> Block:
        if loops == 0:
            return (*self.ladder(), *self.block(0, 1)) if has_ladder else self.block(1, 4)
        inner = self.ladder() if has_ladder else self.block(0, 2, in_loop=True)
        rest = self.block(0, 1)
        if loops > 1 and self.chance.random() < 0.3:
            inner += self.loop(self.block(0, 1, in_loop=True))
        elif loops > 1:
            rest = self.body(loops - 1)
        return (*self.block(0, 1), *self.loop(inner), *rest)


class NodeStatements(Statements):
    def variable(self) -> Phrase:
        return self.chance.choice([X, X, X, Y, Y, Z, A, B])

    def link(self, node: Phrase) -> Phrase:
        return access(node, self.chance.choice(self.family.links))

    def node(self) -> Phrase:
        draw = self.chance.random()
        if draw < 0.65:
            return NULL if draw < 0.15 else self.variable()
        if draw < 0.88:
            return self.link(self.variable())
        if draw < 0.96:
            return Phrase(self.chance.choice(["new Node()", "new Node()", "make()"]), "now.new()")
        return form("after({0})", "now.next[{0}]", self.variable())

    def datum(self) -> Phrase:
        return access(self.chance.choice([X, X, X, Y, A]), "key")

    def condition(self) -> Phrase:
        if self.chance.random() < 0.4:
            return super().condition()
        left = self.chance.choice([self.variable(), self.link(X)])
        right = self.chance.choice([NULL, self.variable()])
        return infix(left, self.chance.choice(["==", "!="]), NULL if left == right else right)

    def call(self, node: Phrase) -> Phrase:
        cut = "z0 = now.next[live({0})]; now.next[z0] = 0; now.next[{0}] = 0"
        calls = [form("raise({0});", "now.key[live({0})] += 2", node)]
        if self.family is not Family.TREE:
            calls.append(form("link({0}, {1});", "now.next[live({0})] = {1}", node, self.node()))
            calls.append(form("cut({0});", cut, node))
        return self.chance.choice(calls)

    def simple(self) -> Phrase | Compound:
        draw = self.chance.random()
        if draw < 0.3:
            return assign(self.chance.choice([Y, Y, Z, X]), self.node())
        node = self.variable()
        if draw < 0.72:
            write = assign(self.link(node), self.node())
        else:
            write = assign(access(node, "key"), self.number()) if draw < 0.85 else self.call(node)
        if self.chance.random() < 0.5:
            return write
        return Compound("if", infix(node, "!=", NULL), (write,))

    def loop(self, body: Block) -> Block:
        test = infix(X, "!=", NULL)
        draw = self.chance.random()
        if draw < 0.3:
            test = infix(test, "&&", self.condition())
        elif draw < 0.4:
            test = infix(test, "&&", infix(INDEX, "<", K))
            body += (STEP,)
        link = self.link(X)
        walks = [
            (*body, assign(X, link)),
            (*body, assign(Y, X), assign(X, link)),
            (assign(Z, link), *body, assign(X, Z)),
            (assign(Z, link), assign(link, Y), *body, assign(Y, X), assign(X, Z)),
        ]
        start = self.chance.choice([(), (), (assign(Y, NULL),), (assign(X, self.node()),)])
        return (*start, Compound("while", test, self.chance.choice(walks)))

    def recursion(self) -> Block:
        end = form("return {0};", "return {0}", self.chance.choice([Y, Y, X, self.node()]))
        calls: Block = ()
        for name in self.family.links[: self.chance.randint(1, 2)]:
            link = access(X, name)
            below = assign(Z, form(*RECUR, link, self.chance.choice([Y, Y, X]), K))
            uses = [(assign(Y, Z),), (assign(link, Z), assign(Y, X))]
            calls += (below, *self.chance.choice(uses))
        base = Compound("if", infix(X, "==", NULL), (end,))
        return (base, *self.block(0, 1), *calls, *self.block(0, 1))


class ArrayStatements(Statements):
    def index(self) -> Phrase:
        return self.chance.choice([INDEX] * 5 + [J, K, word("0"), infix(INDEX, "-", word("1"))])

    def datum(self) -> Phrase:
        array = self.chance.choice([A, A, A, B])
        return self.chance.choice(
            [element(self.family, array, self.index())] * 2 + [size(self.family, array), J]
        )

    def change(self, items: Phrase, index: Phrase, draw: float) -> Phrase:
        if draw < 0.7:
            python = "v = {2}; now.arrays[{0}][now.index({0}, {1})] = v"
            return form("{0}.set({1}, {2});", python, items, index, self.number())
        if draw < 0.85:
            return form("{0}.add({1});", "now.arrays[{0}].append({1})", items, self.number())
        return form("{0}.remove({1});", "now.arrays[{0}].pop(now.index({0}, {1}))", items, index)

    def simple(self) -> Phrase | Compound:
        draw = self.chance.random()
        if draw < 0.35:
            return assign(J, self.chance.choice([self.number(), INDEX, infix(J, "+", word("1"))]))
        array, index = self.chance.choice([A, A, B]), self.index()
        write = assign(element(self.family, array, index), self.number())
        if self.family is Family.COLLECTION:
            write = self.change(array, index, draw)
        elif draw > 0.85:
            python = (
                "v = {2}; now.index({0}, {1}); now.arrays[{0}][0] = 0; now.arrays[{0}][{1}] = v"
            )
            write = form("store({0}, {1}, {2});", python, array, index, self.number())
        if self.chance.random() < 0.5:
            return write
        fits = infix(
            infix(word("0"), "<=", index), "&&", infix(index, "<", size(self.family, array))
        )
        return Compound("if", fits, (write,))

    def loop(self, body: Block) -> Block:
        if self.chance.random() < 0.2:
            down = (*body, Phrase("i--;", "i -= 1"))
            last = assign(INDEX, infix(size(self.family, A), "-", word("1")))
            return (last, Compound("while", infix(INDEX, ">=", word("0")), down))
        test = infix(INDEX, "<", size(self.family, A))
        if self.chance.random() < 0.3:
            other = self.chance.choice([self.condition(), infix(INDEX, "<", size(self.family, B))])
            test = infix(test, "&&", other)
        return (Compound("while", test, (*body, STEP)),)

    def recursion(self) -> Block:
        is_past = infix(infix(K, "<", word("0")), "||", infix(K, ">=", size(self.family, A)))
        rest = assign(J, form(*RECUR, A, B, infix(K, "+", word("1"))))
        use = assign(J, infix(J, "+", self.chance.choice([word("1"), self.datum()])))
        base = Compound("if", is_past, (Phrase("return j;", "return j"),))
        return (base, assign(INDEX, K), *self.block(0, 1), rest, use)
