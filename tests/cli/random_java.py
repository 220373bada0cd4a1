"""Seeded random Java methods whose results depend on the order of evaluation, on integer
and floating-point operations, on closures, on control flow and on exceptions. They take no input,
so each has one run."""

from __future__ import annotations

import random
from collections.abc import Callable

SUPPORT = """
class Box {
    int value;
    byte small;
    boolean flag;
    Box link;
    int preset = Log.note(7);
    Box(int value) { this.value += Log.note(value); }
    int weigh(int x) { return Log.note(value + x); }
}

class Crate extends Box {
    int extra = Log.note(value + 1);
    Crate(int value) { super(Log.note(value - 1)); }
    int weigh(int x) { return super.weigh(x) - extra; }
}

interface Step { int apply(int x); }

class Door implements AutoCloseable {
    final int key;
    Door(int key) { this.key = Log.note(key); }
    public void close() throws IllegalStateException { Log.note(Log.picky(key) + 1); }
}

class Log {
    static int sum;
    static int shared;
    static int note(int x) { sum = (sum * 31 + x % 1000) % 10007; return x; }
    static boolean noted(boolean truth) { note(truth ? 1 : 2); return truth; }
    static int pair(int x, int y) { shared = x % 50; return x - y; }
    static int picky(int x) {
        if (x % 4 == 3) throw new IllegalStateException();
        return x;
    }
}
"""

LITERALS = ["0", "1", "2", "3", "-1", "-7", "010", "0x1F", "0b101", "1_0", "'a'", "'\\n'", "100"]
REALS = ["0.0", "-0.0", "0.1", "0.1f", "2.5", "1e10", "-3.75f", "0x1p-1074", "1e308", "Double.NaN"]
CAUGHT = [
    "ArithmeticException",
    "NullPointerException",
    "IndexOutOfBoundsException",
    "IllegalStateException",
    "RuntimeException",
]


class Writer:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.names = 0
        self.loops: list[str] = []

    def one_of(self, *makers: Callable[[], str]) -> str:
        return self.random.choice(makers)()

    def word(self, words: str) -> str:
        return self.random.choice(words.split())

    def fresh(self, prefix: str) -> str:
        self.names += 1
        return f"{prefix}{self.names}"

    def box(self, depth: int) -> str:
        if depth <= 0 or self.random.random() < 0.6:
            return self.word("p q p q p.link")
        return self.one_of(
            lambda: f"({self.word('p q')} = {self.box(depth - 1)})",
            lambda: f"new {self.word('Box Crate')}({self.number(depth - 1)})",
            lambda: f"({self.truth(depth - 1)} ? p : q)",
            lambda: f"((Crate) {self.word('q q p')})",
            lambda: f"{self.box(depth - 1)}.link",
        )

    def index(self, depth: int) -> str:
        mask = " & 3" if self.random.random() < 0.93 else ""
        return f"({self.number(depth)}){mask}"

    def place(self, depth: int) -> str:
        return self.one_of(
            lambda: self.word("x y Log.shared"),
            lambda: self.word("x y"),
            lambda: f"{self.box(depth)}.value",
            lambda: f"{self.word('a a b (a=b)')}[{self.index(depth - 1)}]",
            lambda: f"grid[{self.word('0 1')}][{self.index(depth - 1)}]",
        )

    def real(self, depth: int) -> str:
        if depth <= 0:
            return self.random.choice(REALS + ["d", "f"] * 4)
        inner = lambda: self.real(depth - 1)  # noqa: E731
        return self.one_of(
            inner,
            lambda: f"({inner()} {self.word('+ - * / %')} {inner()})",
            lambda: f"({self.number(depth - 1)} {self.word('+ - * / %')} {inner()})",
            lambda: f"({self.word('d f')} {self.word('+= -= *= /=')} {inner()})",
            lambda: f"({self.word('d f')}{self.word('++ --')})",
            lambda: f"({self.word('- (float) (double)')} ({inner()}))",
            lambda: f"({self.word('(float) (double)')} (long) ({inner()}))",
            lambda: f"Math.{self.word('abs sqrt floor ceil signum')}({inner()})",
            lambda: f"Math.{self.word('min max')}({inner()}, {inner()})",
        )

    def closure(self, depth: int) -> str:
        """A block that captures a value, changes the state, and then calls the closure."""
        kept, step, value = self.fresh("kept"), self.fresh("step"), self.fresh("v")
        body = f"Log.note({value} - {kept})"
        function = self.random.choice(
            [
                f"{value} -> {body}",
                f"{value} -> {{ if ({value} > {kept}) return 1; return {body}; }}",
                f"{value} -> ((Step) inner{value} -> {body} + inner{value}).apply(2)",
                f"new Step() {{ public int apply(int {value}) {{ return {body}; }} }}",
                f"{self.box(1)}::weigh",
                "Log::note",
            ]
        )
        return (
            f"{{ int {kept} = {self.number(1)}; Step {step} = {function}; {self.block(depth - 1)}"
            f" Log.note({step}.apply({self.number(1)})); }}"
        )

    def number(self, depth: int) -> str:
        if depth <= 0:
            return self.random.choice(LITERALS + ["x", "y", "x", "y", "a.length", "p.small"])
        inner = lambda: self.number(depth - 1)  # noqa: E731
        return self.one_of(
            inner,
            lambda: self.place(depth - 1),
            lambda: f"Log.note({inner()})",
            lambda: f"Log.pair({inner()}, {inner()})",
            lambda: f"({inner()} {self.word('+ - + - & | ^')} {inner()})",
            lambda: f"({inner()} % 90 * {inner()})",
            lambda: f"({inner()} {self.word('/ %')} ({inner()}{self.word('|1 |1 |1 |1 +0')}))",
            lambda: f"({inner()} {self.word('>> >>>')} {inner()}) % 1000",
            lambda: f"({inner()} % 90 << ({inner()} & 35))",
            lambda: f"({self.word('- ~ (byte) (short) (char)')} ({inner()})) % 1000",
            lambda: f"(int) ({inner()} * 3000000000L {self.word('>> >>> / %')} 7) % 1000",
            lambda: f"({self.place(depth - 1)} {self.word('= = += -= ^= %= >>=')} {inner()})",
            lambda: f"({self.place(depth - 1)}{self.word('++ --')})",
            lambda: f"({self.word('++ --')}{self.place(depth - 1)})",
            lambda: f"({self.box(depth - 1)}.small {self.word('+= *= -=')} {inner()})",
            lambda: f"({self.truth(depth - 1)} ? {inner()} : {inner()})",
            lambda: f"{self.box(depth - 1)}.weigh({inner()})",
            lambda: f"Math.{self.word('min max')}({inner()}, {inner()})",
            lambda: f"({self.word('int byte char')}) ({self.real(depth)} * 64) % 1000",
            lambda: f"(int) (Math.round({self.real(depth)}) % 1000)",
            lambda: f"Double.compare({self.real(depth - 1)}, {self.real(depth - 1)})",
        )

    def truth(self, depth: int) -> str:
        if depth <= 0:
            return self.random.choice(["x < y", "p.flag", "p == q", "q instanceof Crate", "x != 0"])
        inner = lambda: f"({self.truth(depth - 1)})"  # noqa: E731
        return self.one_of(
            lambda: f"{self.number(depth)} {self.word('< <= > >= == !=')} {self.number(1)}",
            lambda: f"{inner()} {self.word('&& || & | ^ ==')} {inner()}",
            lambda: f"{self.real(depth)} {self.word('< <= > >= == !=')} {self.real(1)}",
            lambda: f"!{inner()}",
            lambda: f"Log.noted{inner()}",
            lambda: f"({self.box(depth - 1)}.flag {self.word('= |= ^=')} {inner()})",
        )

    def block(self, depth: int) -> str:
        return (
            "{ " + " ".join(self.statement(depth) for _ in range(self.random.randint(1, 2))) + " }"
        )

    def loop(self, depth: int) -> str:
        label, counter = self.fresh("loop"), self.fresh("i")
        self.loops.append(label)
        body = self.block(depth - 1)
        self.loops.pop()
        return self.random.choice(
            [
                f"{label}: for (int {counter} = 0; {counter} < 3; {counter}++, Log.note(x)) {body}",
                f"int {counter} = 0; {label}: while ({counter}++ < 2) {body}",
                f"int {counter} = 0; {label}: do {body} while (Log.noted(++{counter} < 2));",
                f"{label}: for (int {counter} : a) {{ Log.note({counter}); {body} }}",
            ]
        )

    def jump(self) -> str:
        jumps = [f"return {self.number(1)} + Log.sum;", f"Log.picky({self.number(1)});"]
        for label in self.loops:
            jumps += [f"break {label};", f"continue {label};", "continue;"]
        return f"if ({self.truth(1)}) {self.random.choice(jumps)}"

    def attempt(self, depth: int) -> str:
        doors = [
            f"Door {self.fresh('door')} = new Door({self.number(1)})"
            for _ in range(self.random.choice([0, 0, 1, 2]))
        ]
        resources = f"({'; '.join(doors)}) " if doors else ""
        text = f"try {resources}{self.block(depth - 1)}"
        clauses = self.word("catch both finally")
        if clauses != "finally":
            text += f" catch ({self.random.choice(CAUGHT)} {self.fresh('e')}) "
            text += self.block(depth - 1)
        return text if clauses == "catch" else f"{text} finally {self.block(0)}"

    def switch(self, depth: int) -> str:
        cases = [
            f"{label}: {self.block(depth - 1)} {self.word('break; ;')}"
            for label in self.random.sample(["case 0", "case 1", "case -1", "default"], 3)
        ]
        return f"switch ({self.number(1)} % 3) {{ {' '.join(cases)} }}"

    def statement(self, depth: int) -> str:
        if depth <= 0 or self.random.random() < 0.4:
            return self.one_of(
                lambda: f"Log.note({self.number(3)});",
                lambda: f"{self.place(2)} = {self.number(2)} % 1000;",
                lambda: f"{self.box(1)}.link = {self.box(1)};",
                lambda: f"{self.word('a b')}=new int[{self.index(1)} {self.word('|4 |4 |4 -1')}];",
                self.jump,
            )
        return self.one_of(
            lambda: f"if ({self.truth(2)}) {self.block(depth - 1)} else {self.block(depth - 1)}",
            lambda: self.loop(depth),
            lambda: self.attempt(depth),
            lambda: self.attempt(depth),
            lambda: self.switch(depth),
            lambda: self.closure(depth),
        )

    def method(self, name: str) -> str:
        statements = "\n        ".join(self.statement(2) for _ in range(3))
        return f"""
    static int {name}() /*: modifies "Log.sum", "Log.shared", "Box.value" ensures "False" */ {{
        Log.sum = Log.shared = 0;
        int x = {self.random.randint(-9, 9)}, y = {self.random.randint(-9, 9)};
        Box p = new Box(1), q = new Crate(2);
        p.link = q;
        q.link = p;
        int[] a = {{x, 5, y, 8}}, b = new int[4];
        int[][] grid = new int[2][4];
        double d = x / 4.0;
        float f = y;
        {statements}
        return Log.note(x + 3 * y + a[0] + b[1] + p.value + q.small + grid[1][0])
            + Log.sum + Log.shared;
    }}
"""


def program(seeds: range) -> str:
    """The class `Programs`, with a method for each seed. Its `run` prints how each one ends."""
    methods = "".join(Writer(seed).method(f"m{seed}") for seed in seeds)
    return f"""
public class Programs {{
{methods}
    static void run() throws Exception {{
        for (int seed = {seeds.start}; seed < {seeds.stop}; seed++) {{
            try {{
                Object result = Programs.class.getDeclaredMethod("m" + seed).invoke(null);
                System.out.println("m" + seed + " " + result);
            }} catch (java.lang.reflect.InvocationTargetException wrapper) {{
                Class<?> thrown = wrapper.getCause().getClass();
                System.out.println("m" + seed + " " + thrown.getSimpleName());
            }}
        }}
    }}
}}
{SUPPORT}"""
