"""Seeded programs for the judge. They are drawn with no regard for types: each probe is a method of
its own, and the judge leaves out those that javac refuses."""

from __future__ import annotations

import random
import re
from collections.abc import Iterable
from pathlib import Path

PRIMITIVES = ["int", "long", "char", "byte", "short", "boolean"]
REFERENCES = """Object Integer Long Character Boolean Number String CharSequence Serializable Base
    Left Right Keyed Comparable<?> Comparable<Integer> int[] Object[] Base[] Left[] Integer[] List
    List<?> List<String> List<Integer> List<Object> List<Left> List<?_extends_Base> Set<String>
    List<?_super_Left> List<?_extends_Integer> Collection<?_extends_Number> Cell<Integer> Cell<Left>
    Cell<?_extends_Integer> Cell<?_extends_List<String>> Cell Cell<Cell<?>> Cell<Long>.Link Ints
    Map<String,Left> ArrayList<Right> Iterable<?_extends_Keyed>""".split()
TYPES = PRIMITIVES + [name.replace("_", " ") for name in REFERENCES]
GENERIC = [
    ("T", ["T", "T[]", "List<T>", "Cell<? extends T>", "Collection<? super T>", "Cell<T>"]),
    ("T extends Base", ["T", "List<T>", "T[]", "List<? extends T>"]),
    ("T extends Comparable<? super T>", ["T", "Collection<? extends T>"]),
    ("T extends Base & Keyed", ["T", "Cell<T>"]),
    ("T, U extends T", ["T", "U", "List<U>", "Cell<T>"]),
]
LITERALS = [
    "0",
    "1",
    "200",
    "70000",
    "1L",
    "'a'",
    "true",
    "null",
    '"s"',
    "((byte) 3)",
    "K",
    "SMALL",
]
LITERALS += ["Late.N", "Late.M", "Integer.MAX_VALUE", "Character.MAX_RADIX", "key", "this.key"]

SUPPORT = """
interface Keyed { int K = 5; default int kind(int x) { return 1; } }
class Base { int key; static final int K = 7; long kind(long x) { return 2; }
    Base me() { return this; } }
class Left extends Base implements Keyed, Serializable { long key; Left me() { return this; } }
class Right extends Base implements Keyed { String kind(Object x) { return ""; } }
class Late { static final int N = Late.P * 2 + 'a', P = 1 << 33;
    static final int M; static { M = 1; } }
class Cell<E> {
    E value;
    Cell() {}
    Cell(E value) {}
    Cell(List<? extends E> all, int more) {}
    class Link { E item; List<E> items; }
    Link link() { return null; }
    E get() { return value; }
    int put(E other) { return 0; }
    long put(long other) { return 0; }
    <F extends E> Cell<F> narrow(F other) { return null; }
}
class Ints extends Cell<Integer> { Link first; }
class Any {
    static <T> T same(T x) { return x; }
    static <T> T either(T x, T y) { return x; }
    static <T> T make() { return null; }
    static <T> T first(Collection<? extends T> all, T otherwise) { return otherwise; }
    static <T> List<T> all(T... items) { return null; }
}
"""

FORMS = """
    f(@) | f(@) | g(@,_@) | g(@,_@) | h(@) | h(@,_@) | h() | one(@) | two(@,_@) | Outer.f(@)
    | far(@) | (flag_?_@_:_@)
    | (flag_?_@_:_@) | (flag_?_@_:_@) | (flag_?_(flag_?_@_:_@)_:_@) | (true_?_@_:_@)
    | same(@) | either(@,_@) | make() | first(@,_@) | all(@) | all(@,_@) | Any.<#>same(@)
    | new_Cell<>(@) | new_Cell<>() | new_Cell<>(@,_1) | new_ArrayList<>(@) | List.of(@,_@)
    | Arrays.asList(@) | Collections.max(@) | Optional.of(@).get() | Objects.requireNonNull(@)
    | Math.max(@,_@) | String.valueOf(@) | new_StringBuilder().append(@) | Collections.emptyList()
    | @.value | @.get() | @.get(0) | @.put(@) | @.kind(@) | @.me() | @.key | @.link().item
    | @.narrow(@) | @.remove(@) | @.iterator().next() | @.first.items | @[0] | @.getClass()
    | ((#)_@) | (@_+_@) | (@_<<_@) | (@_/_@) | (-@) | (@_==_@)
    | (@_instanceof_Left_key_&&_key_==_@)"""


class Writer:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.types = self.random.sample(TYPES, 14)
        self.forms = [form.strip().replace("_", " ") for form in FORMS.split("|")]

    def expression(self, depth: int) -> str:
        pick = self.random.choice
        if depth == 0 or self.random.random() < 0.15:
            is_literal = self.random.random() < 0.25
            return pick(LITERALS) if is_literal else f"v{self.random.randrange(len(self.types))}"
        form = re.sub(r"@(?=[.[])|(?<=-)@", "(@)", pick(self.forms))
        first, *rest = form.replace("#", pick(self.types)).split("@")
        return first + "".join(self.expression(depth - 1) + part for part in rest)

    def overloads(self, name: str, arity: int, count: int, is_variadic: bool = False) -> list[str]:
        """No two have parameters of the same erasure."""
        methods: dict[tuple[str, ...], str] = {}
        for _ in range(count):
            header, forms = self.random.choice(GENERIC + [("", [])] * 7)
            choices = forms * 6 + self.types + ["Object", "int", "long"]
            types = [self.random.choice(choices) for _ in range(arity)]
            spread = is_variadic and self.random.random() < 0.7
            written = types[:-1] + [types[-1] + "..." * spread]
            bound = (header.split(",")[0].split() + ["Object"] * 3)[
                2 if " extends" in header.split(",")[0] else -1
            ]
            key = tuple(erase(kind.replace("...", "[]"), bound) for kind in written)
            parameters = ", ".join(f"{kind} p{i}" for i, kind in enumerate(written))
            result = self.random.choice(forms or self.types)
            methods[key] = (
                f"static {f'<{header}> ' if header else ''}{result} {name}({parameters})"
                " { throw new Error(); }"
            )
        return list(methods.values())

    def probe(self, number: int) -> str:
        value = self.expression(self.random.choice([1, 2, 2, 3]))
        test = self.random.choice(["", "!"]) + f"((Object) {value} instanceof Left key)"
        test += self.random.choice(["", " && flag", " || flag"])
        statement = self.random.choice(
            [
                f"Object x = {value};",
                f"{self.random.choice(self.types)} x = {value};",
                f"var x = {value}; f(x);",
                f"var x = {value};",
                f"for (var x : {value}) f(x);",
                f"Object x = f({value});",
                f"Object x = h({value});",
                f"if ({test}) {{ f(key); {self.random.choice(['', 'return;'])} }} f(key);",
                f"while ({test}) {{ f(key); {self.random.choice(['', 'break;'])} }} f(key);",
                f"f(switch (SMALL) {{ case 1 -> {self.expression(0)}; default -> v0; }});",
            ]
        )
        return f"void probe{number}(boolean flag) {{ {statement} }}"

    def program(self, probes: int) -> str:
        lines = [
            "package p; import java.util.*; import java.io.*;",
            "import static p.Any.*; import static p.Near.far; import static p.Far.*;",
            SUPPORT,
            *("class Near {", *self.overloads("far", 1, 2, True), "}"),
            *("class Far {", *self.overloads("far", 1, 3), "}"),
            "class Outer { static final int K = 1; static final byte SMALL = 2; char key;",
            *(f"{kind} v{i};" for i, kind in enumerate(self.types)),
            *self.overloads("f", 1, 7),
            *self.overloads("g", 2, 12),
            *self.overloads("h", 1, 4, True),
            *self.overloads("h", 2, 3, True),
            *self.overloads("one", 1, 1),
            *self.overloads("two", 2, 1),
            *map(self.probe, range(probes // 2)),
            f"class Inner {self.random.choice(['', 'extends Base', 'implements Keyed'])} {{",
            *map(self.probe, range(probes // 2)),
            "} }",
        ]
        return "\n".join(lines) + "\n"


def erase(kind: str, bound: str) -> str:
    name = kind.split("<")[0].rstrip("[]")
    return (bound.split("<")[0] if name in ("T", "U") else name) + "[]" * kind.count("[]")


def write_programs(folder: Path, seeds: Iterable[int], probes: int = 80) -> list[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    paths = []
    for seed in seeds:
        paths.append(folder / f"Program{seed}.java")
        paths[-1].write_text(Writer(seed).program(probes))
    return paths
