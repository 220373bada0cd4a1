"""A random method as a tree, and its text in Java and in Python."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Iterator

from functions import JAVA
from phrase import Phrase

EVERYTHING = "\\everything"


class Family(Enum):
    LIST = "acyclic lists"
    GRAPH = "one field, with cycles and sharing"
    TREE = "binary trees"
    ARRAY = "arrays of int"
    COLLECTION = "ArrayLists of Integer, which only JML speaks of"

    @property
    def links(self) -> tuple[str, ...]:
        if self in (Family.ARRAY, Family.COLLECTION):
            return ()
        return ("left", "right") if self is Family.TREE else ("next",)


@dataclass(frozen=True)
class Compound:
    keyword: str  # "if" or "while"
    condition: Phrase
    body: Block
    otherwise: Block = ()


Block = tuple[Phrase | Compound, ...]


@dataclass(frozen=True)
class Method:
    family: Family
    body: Block
    requires: tuple[Phrase, ...] = ()
    modifies: tuple[str, ...] = ()
    ensures: tuple[Phrase, ...] = ()
    speaks_jml: bool = False

    @property
    def is_recursive(self) -> bool:
        return any("SELF(" in line for line in java_lines(self.body))

    @property
    def has_loop(self) -> bool:
        return any("while" in line for line in java_lines(self.body))


NODE = """class Node {
    public Node next, left, right;
    public int key;
}
"""

# What the random methods call. A file gets those that it uses.
CALLEES = {
    "link": """public static void link(Node p, Node q)
    /*: requires "p ~= null" modifies "p..next" ensures "p..next = q" */
    { p.next = q; }""",
    "cut": """public static void cut(Node p)
    /*: requires "p ~= null" modifies "Node.next" ensures "p..next = null" */
    { if (p.next != null) p.next.next = null; p.next = null; }""",
    "raise": """public static void raise(Node p)
    /*: requires "p ~= null" modifies "p..key" ensures "p..key > old (p..key)" */
    { p.key += 2; }""",
    "bump": """public static void bump()
    /*: modifies count ensures "count >= old count" */
    { count++; }""",
    "make": """public static Node make()
    /*: ensures "result ~= null & result ~: old Object.alloc & result..next = null" */
    { return new Node(); }""",
    "store": """public static void store(int[] p, int n, int v)
    /*: requires "p ~= null & 0 <= n & n < p..Array.length"
        modifies "p..Array.arrayState" ensures "p.[n] = v" */
    { p[0] = 0; p[n] = v; }""",
    "after": "private static Node after(Node p) { return p == null ? null : p.next; }",
}


def java_lines(block: Block, indent: str = "") -> Iterator[str]:
    for statement in block:
        if isinstance(statement, Phrase):
            yield indent + statement.java
            continue
        yield f"{indent}{statement.keyword} ({statement.condition.java}) {{"
        yield from java_lines(statement.body, indent + "    ")
        if statement.otherwise:
            yield indent + "} else {"
            yield from java_lines(statement.otherwise, indent + "    ")
        yield indent + "}"


def python_lines(block: Block, indent: str) -> Iterator[str]:
    yield indent + "pass"
    for statement in block:
        if isinstance(statement, Phrase):
            yield indent + statement.python
            continue
        fuel = "now.tick() and " if statement.keyword == "while" else ""
        yield f"{indent}{statement.keyword} {fuel}{statement.condition.python}:"
        yield from python_lines(statement.body, indent + " ")
        if statement.otherwise:
            yield indent + "else:"
            yield from python_lines(statement.otherwise, indent + " ")


def python_of(method: Method) -> str:
    result = "y" if method.family.links else "j"
    head = ["def function(then, now, a, b, k):", " x, y, z, i, j = a, b, 0, 0, 0"]
    return "\n".join([*head, *python_lines(method.body, " "), f" return {result}"])


def jahob_contract(method: Method) -> str:
    clauses = [f'requires "{clause.java}"' for clause in method.requires]
    if method.modifies:
        clauses.append("modifies " + ", ".join(f'"{item}"' for item in method.modifies))
    clauses += [f'ensures "{clause.java}"' for clause in method.ensures] or ['ensures "True"']
    return "/*: " + "\n        ".join(clauses) + " */"


def jml_contract(method: Method) -> str:
    places = [
        item.replace("..Array.arrayState", "[*]").replace("..Node", "") for item in method.modifies
    ]
    clauses = [f"requires {clause.java};" for clause in method.requires]
    clauses.append("assignable " + (", ".join(places) or "\\nothing") + ";")
    clauses += [f"ensures {clause.java};" for clause in method.ensures]
    return "\n    ".join(f"//@ {clause}" for clause in clauses)


def java_of(name: str, method: Method) -> str:
    """A recursive body goes into a helper, whose contract has to be inferred."""
    if method.family.links:
        head = "static Node {0}(Node a, Node b, int k)"
        body = ["Node x = a, y = b, z = null;", "int i = 0;", *java_lines(method.body), "return y;"]
    else:
        kind = "int[]" if method.family is Family.ARRAY else "java.util.ArrayList<Integer>"
        head = f"static int {{0}}({kind} a, {kind} b, int k)"
        body = ["int i = 0, j = 0;", *java_lines(method.body), "return j;"]
    lines = [f"public {head.format(name)}"]
    lines = (
        [jml_contract(method), *lines] if method.speaks_jml else [*lines, jahob_contract(method)]
    )
    if method.is_recursive:
        lines += [f"{{ return {name}Step(a, b, k); }}", "", f"private {head.format(name + 'Step')}"]
    lines += ["{", *(f"    {line.replace('SELF', name + 'Step')}" for line in body), "}"]
    return "\n    ".join(lines)


def file_of(methods: dict[str, Method]) -> str:
    members = [java_of(name, method) for name, method in methods.items()]
    callees = CALLEES | {name: f"private static /*@ pure @*/ {text}" for name, text in JAVA.items()}
    used = [text for name, text in callees.items() if any(f"{name}(" in own for own in members)]
    body = "\n\n    ".join(["public static int count;", *used, *members])
    speaks_jml = any(method.speaks_jml for method in methods.values())
    defaults = "/*@ nullable_by_default code_bigint_math @*/\n" * speaks_jml
    return f"{NODE}\n{defaults}class Random {{\n    {body}\n}}\n"
