"""Generated Java programs. Every method verifies, and no two have the same proof."""

from __future__ import annotations

METHODS_IN_A_CLASS = 10


def walk(name: str, node: str, number: int) -> str:
    return f"""
    public static {node} {name}()
    /*: ensures "result = null | result..{node}.data = {number}" */
    {{
        {node} current = first;
        while (current != null && current.data != {number}) {{
            current = current.next;
        }}
        return current;
    }}
"""


def store(name: str, node: str, number: int) -> str:
    return f"""
    public static void {name}({node} n, int k)
    /*: requires "n ~= null & k > {number}"
        modifies "{node}.data"
        ensures "n..{node}.data > {2 * number}" */
    {{
        n.data = k + {number};
    }}
"""


def clamp(name: str, _node: str, number: int) -> str:
    return f"""
    public static int {name}(int k)
    /*: ensures "0 <= result & result <= {number}" */
    {{
        if (k < 0) {{
            return 0;
        }}
        return k > {number} ? {number} : k;
    }}
"""


def element(name: str, _node: str, number: int) -> str:
    return f"""
    public static int {name}(int[] a, int i)
    /*: requires "a ~= null & 0 <= i & i + {number} < a..Array.length" */
    {{
        return a[i] + a[i + {number}];
    }}
"""


KINDS = [walk, store, clamp, element, store, clamp, element, store, clamp, element]


def one_class(index: int, methods: int, edited: int | None = None) -> str:
    """The method at `edited` gets another constant."""
    node = f"Node{index}"
    text = f"class {node} {{\n    {node} next;\n    int data;\n}}\n\n"
    text += f"class Part{index} {{\n    private static {node} first;\n"
    for i in range(methods):
        number = index * methods + i + (1 if i != edited else 100000)
        text += KINDS[i % len(KINDS)](f"m{i}", node, number)
    return text + "}\n\n"


def many_methods(count: int) -> str:
    return "".join(one_class(i, METHODS_IN_A_CLASS) for i in range(count // METHODS_IN_A_CLASS))


def many_branches(count: int, in_loop: bool) -> str:
    """`count` independent ifs in a row, so 2 ** count paths."""
    parameters = "".join(f", int k{i}" for i in range(count))
    body = "".join(
        f"        if (k{i} > {i}) {{ sum = sum + {i + 1}; }} else {{ n.data = sum; }}\n"
        for i in range(count)
    )
    if in_loop:
        body = f"        while (n != null) {{\n{body}        n = n.next;\n        }}\n"
    return f"""class Node {{ Node next; int data; }}

class Branches {{
    public static int sum(Node n{parameters})
    /*: requires "n ~= null" modifies "Node.data" ensures "result >= 0" */
    {{
        int sum = 0;
{body}        return sum;
    }}
}}
"""


def counted_branches(count: int) -> str:
    """Each branch adds 1 or 2 to a sum, of which the contract gives a bound."""
    body = "".join(f"if (x > {i}) s++; else s += 2;\n" for i in range(count))
    head = f'static int run(int x) /*: ensures "result >= {count}" */'
    return f"class Counted {{ {head} {{ int s = 0;\n{body}return s; }} }}"


def on_a_list(body: str, postcondition: str) -> str:
    return f"""class Node {{ public /*: claimedby Chain */ Node next; }}

class Chain {{
    private static Node first;
    /*: public static specvar content :: objset;
        vardefs "content == {{x. x ~= null & (first, x) : {{(a, b). a..next = b}}^*}}";
        invariant "tree [Node.next]";
        invariant "ALL x. x ~: content --> x..next = null"; */

    public static void run() /*: modifies content ensures "{postcondition}" */ {{
{body}    }}
}}
"""


def pushes(count: int) -> str:
    push = "{ Node n = new Node(); n.next = first; first = n; }\n"
    return on_a_list(push * count, "old content <= content")


def reversals(count: int) -> str:
    loop = "while (c != null) { Node t = c.next; c.next = r; r = c; c = t; }"
    reversal = f"{{ Node c = first, r = null; {loop} first = r; }}\n"
    return on_a_list(reversal * count, "content = old content")
