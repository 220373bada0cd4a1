"""What a formula takes a method to compute, against runs of that method."""

import json

from harness import BohneTest

# A result type, the parameters and the body of `f`. Each has a closed form of its own kind, or none.
ARRAY = "int[] a, int x"
LIST = "Node n, int x"
FUNCTIONS = [
    (
        "boolean",
        ARRAY,
        "for (int i = 1; i < a.length; i++) if (a[i - 1] > a[i]) return false; return true;",
    ),
    ("boolean", ARRAY, "int i = 1; while (i < x && a[i - 1] <= a[i]) i++; return i >= x;"),
    ("boolean", ARRAY, "boolean ok = x > 0; for (int v : a) ok = ok && v <= x; return ok;"),
    (
        "boolean",
        ARRAY,
        "boolean seen = false; for (int i = x; i >= 0 && !seen; i--) seen |= a[i] == 0; return seen;",
    ),
    (
        "boolean",
        ARRAY,
        "out: for (int i = 0; i < a.length; i++) { for (int j = 0; j < i; j++) { if (a[j] == x) continue out; if (a[i] == a[j]) return false; } } return true;",
    ),
    (
        "boolean",
        ARRAY,
        'int last = x; for (int v : a) { if (v < last) { System.out.println("at " + v); return false; } last = v; } return true;',
    ),
    (
        "int",
        ARRAY,
        "int n = 0; for (int i = 0; i < a.length; i++) { if (a[i] != x) continue; n++; } return n;",
    ),
    ("int", ARRAY, "int s = 3; for (int i = x; i != 0; i--) s -= a[i - 1]; return s;"),
    ("int", ARRAY, "int s = 0; for (int v : a) { if (v == x) break; s += v; } return s;"),
    ("int", ARRAY, "int i = 0; while (a[i] != x) i++; return i;"),
    ("int", ARRAY, "for (int i = a.length - 1; i >= 0; i--) if (a[i] == x) return i; return -1;"),
    ("int", ARRAY, "int m = x; for (int v : a) if (v > m) m = v; return m;"),
    ("int", ARRAY, "int p = 1; for (int v : a) p *= v % 3; return p;"),
    (
        "int",
        ARRAY,
        "int s = 0; for (int i = 0, j = a.length; i < --j; i++) s += a[i] - a[j]; return s;",
    ),
    ("int", ARRAY, "int i = 0; do { i += 2; } while (i < a.length && a[i] > x); return i;"),
    (
        "int",
        ARRAY,
        "int n = 0; for (int v : a) { if (v < 0) throw new IllegalStateException(); n += 6 / v; } return n;",
    ),
    ("int", ARRAY, "return x >= a.length ? 1 : a[x] + F(a, x + 1);"),
    ("int", ARRAY, "return x == 0 ? 0 : F(a, x - 1) - a[x - 1];"),
    (
        "boolean",
        ARRAY,
        "if (x >= a.length) return false; if (a[x] == 0) return true; return a[x] > 0 && F(a, x + 1);",
    ),
    ("int", ARRAY, "return a[x] == x ? x : F(a, a[x]);"),
    (
        "int",
        ARRAY,
        "switch (x) { case 0: x++; case 1: return a[x] >> 1; default: break; } return (byte) (x & 6);",
    ),
    ("int", LIST, "return n == null ? x : (n.key == x ? 1 : 0) + F(n.next, x);"),
    ("int", LIST, "return n.next == null ? n.key : 1 + F(n.next, x);"),
    ("int", LIST, "int s = 0; for (; n != null; n = n.next) s += n.key; return s;"),
    ("int", LIST, "int c = 1; while (n.next != null) { n = n.next; c++; } return c;"),
    ("boolean", LIST, "return n != null && (n.key == x || F(n.next, x));"),
    ("boolean", LIST, "return n == null || n.next == null || n.key <= n.next.key && F(n.next, x);"),
    (
        "boolean",
        LIST,
        "return n != null && n.key >= x && (n.next == null ? n.key == x : F(n.next, x));",
    ),
    ("boolean", LIST, "return n == null || F(n.next, x) & n.other.key > x;"),
    ("boolean", LIST, "if (n.key == x) return true; return n.key < x && F(n.next, x);"),
    ("boolean", LIST, "return n == null || !F(n.next, x);"),
    (
        "boolean",
        LIST,
        "for (; n != null; n = n.next) if (n.other.key == x) return false; return true;",
    ),
    ("boolean", LIST, "int c = 0; for (; n != null && c <= x; n = n.next) c++; return c == x;"),
    (
        "int",
        LIST,
        "int s = 0; for (; n != null && n.key != x; n = n.next) s += 6 / (s - n.key); return s;",
    ),
    (
        "int",
        LIST,
        "int s = 1; for (; n != null && n.key != x; n = n.next) { int q = 6 / s; s += n.key; } return s;",
    ),
    ("boolean", LIST, "return n.next == null || n.key < n.next.key && F(n.next, x);"),
    ("boolean", LIST, "return n.key == x || n.next != null && F(n.next, x);"),
    (
        "boolean",
        LIST,
        "return n.key > x && (n.next == null || F(n.next, n.key)) && (n.other == null || F(n.other, x));",
    ),
    ("boolean", LIST, "return n.key == x || n.next != null && F(n.next, x) || F(n.other, x);"),
    ("Node", LIST, "while (n != null && n.key != x) n = n.next; return n;"),
    ("int", LIST, "return n == null ? 0 : 1 + F(n.next, x) + F(n.other, x);"),
    ("boolean", LIST, "return n != null && (n.key == x || F(n.next, x) || F(n.other, x));"),
    ("boolean", LIST, "return n == null || x < n.key && F(n.next, n.key) && F(n.other, x);"),
    ("boolean", LIST, "return n == null || n.key >= x && F(n.next, x) && F(n.other, x);"),
]

# If the call returns, the formula must say so and give its value; if it throws, it must not.
CHECK = """
    private static {type} f{number}({parameters}) {{ {body} }}
    static void check{number}({parameters}) {{
        //: ghost specvar returns :: bool = "f{number} {first} x = f{number} {first} x";
        {type} value;
        try {{
            value = f{number}({first}, x);
        }} catch (RuntimeException e) {{
            //: assert "~returns";
            return;
        }}
        //: assert "value {relation} f{number} {first} x";
    }}
"""


class Meanings(BohneTest):
    def assert_verdicts(self, relation, expected):
        methods = [
            CHECK.format(
                type=result,
                number=number,
                parameters=parameters,
                first=parameters.split(",")[0].split()[-1],
                body=body.replace("F(", f"f{number}("),
                relation=relation,
            )
            for number, (result, parameters, body) in enumerate(FUNCTIONS)
        ]
        source = "class Node { int key; Node next, other; }\nclass T {" + "".join(methods) + "}\n"
        chosen = [f"--method=T.check{number}" for number in range(len(FUNCTIONS))]
        flags = ["--format", "json", "--no-cache", "--disable", "proof", "--jobs", "1"]
        done = self.bohne("verify", *flags, *chosen, self.write("T.java", source), status=None)
        results = json.loads(done.stdout)["methods"]
        self.assertEqual(len(results), len(FUNCTIONS))
        for function, result in zip(FUNCTIONS, results):
            with self.subTest(function[2]):
                self.assertEqual(result["verdict"], expected, result["reason"])

    def test_no_run_contradicts_the_meaning(self):
        self.assert_verdicts("=", "unknown")

    def test_the_meaning_is_evaluated(self):
        self.assert_verdicts("~=", "violated")
