"""A file with an error costs only what depends on it."""

import unittest

from harness import BohneTest

GOOD = 'class Good { public static int id(int x) /*: ensures "result = x" */ { return x; } }'
BASE = """
class Base {
    int count;
    int size() { return 0; }
    public static void empty(Base base) /*: requires "base ~= null" */ { assert base.size() == 0; }
    public static void reset(Base base)
    /*: requires "base ~= null" modifies "Base.count" */ { base.count = 0; }
}
"""
MISTAKES = {
    "syntax": "void f() { int x = ; }",
    "token": 'String s = "open;',
    "brace": "void f() { {",
    "type": "int f() { return true; }",
    "name": "int f() { return nobody; }",
    "annotation": 'void f() /*: requires "1 +" */ {}',
}


class LeftOut(BohneTest):
    def verdicts(self, **files):
        paths = [self.write(f"{name}.java", text) for name, text in files.items()]
        self.last = self.report(*paths, status=2)
        return {method["name"]: method["verdict"] for method in self.last["methods"]}

    def messages(self, severity):
        found = [d for d in self.last["diagnostics"] if d["severity"] == severity]
        return [(d["file"].rsplit("/", 1)[-1], d["message"]) for d in found]

    def test_the_other_files_are_verified(self):
        for kind, mistake in MISTAKES.items():
            with self.subTest(kind):
                found = self.verdicts(Good=GOOD, Broken=f"class Broken {{ {mistake} }}")
                self.assertEqual(found, {"Good.id": "verified"})
                self.assertEqual([file for file, _ in self.messages("error")], ["Broken.java"])
                self.assertEqual(
                    self.messages("warning"),
                    [("Broken.java", "this file is left out, since it has an error")],
                )

    def test_errors_of_every_stage_are_told(self):
        files = {kind: f"class {kind} {{ {mistake} }}" for kind, mistake in MISTAKES.items()}
        self.assertEqual(self.verdicts(Good=GOOD, **files), {"Good.id": "verified"})
        self.assertCountEqual(
            [file for file, _ in self.messages("error")], [f"{kind}.java" for kind in MISTAKES]
        )

    def test_what_names_a_broken_class_is_left_out_too(self):
        found = self.verdicts(
            Good=f"/** Unlike Broken. */ {GOOD}",
            Broken="class Broken { class Good {} int x = ; }",
            Heir="class Heir extends Broken { public void f() {} }",
            User="class User { Heir heir; public void f() {} }",
        )
        self.assertEqual(found, {"Good.id": "verified"})
        warnings = dict(self.messages("warning"))
        self.assertRegex(warnings["Heir.java"], "left out, since it names a class of .*Broken.java")
        self.assertRegex(warnings["User.java"], "left out, since it names a class of .*Heir.java")

    def test_no_package_sees_a_broken_class_of_the_unnamed_one(self):
        found = self.verdicts(
            Broken="class Node { int x = ; }",
            Good="package p; class Node {} " + GOOD,
        )
        self.assertEqual(found, {"Good.id": "verified"})

    def test_an_overrider_is_found_whatever_java_ignores_in_its_name(self):
        for name in ("si\u00adze", "size\\u200b", "s\\u0000ize", "siz\x01e"):
            with self.subTest(name):
                broken = f"class Broken extends Base {{ int {name}() {{ return 1 + ; }} }}"
                found = self.verdicts(Base=BASE, Broken=broken)
                self.assertEqual(found["Base.empty"], "unsupported")

    def test_a_client_takes_nothing_away(self):
        found = self.verdicts(Base=BASE, Broken="class Broken { int x = new Base().size() + ; }")
        self.assertEqual(found, {"Base.empty": "verified", "Base.reset": "verified"})

    def test_an_heir_may_have_an_interface_of_the_library(self):
        base = "class Base { public void idle() { assert !(this instanceof Runnable); } }"
        broken = "class Broken extends Base implements Runnable { int x = ; }"
        self.assertEqual(self.verdicts(Base=base, Broken=broken), {"Base.idle": "unsupported"})

    def test_a_possible_override_is_not_overlooked(self):
        for broken in (
            "class Broken extends Base { int size() { return 1 } }",
            "class Broken { Base b = new Base() { int size() { return 1 } }; }",
            "class Broken { Base b = new <Base>Base() { int size() { return 1 } }; }",
            "class Broken extends @Note({1}) Base { int size() { return 1 } }",
            "class Broken \\u0065xtends Base { int \\u0073ize() { return 1 } }",
        ):
            with self.subTest(broken):
                found = self.verdicts(Base=BASE, Broken=broken)
                self.assertEqual(found["Base.empty"], "unsupported")
                self.assertEqual(found["Base.reset"], "verified")

    def test_an_override_below_a_broken_class_is_not_overlooked(self):
        found = self.verdicts(
            Base=BASE,
            Broken="class Broken extends Base { int x = ; }",
            Heir="class Heir extends Broken { int size() { return 1; } }",
        )
        self.assertEqual(found["Base.empty"], "unsupported")

    def test_an_override_that_the_library_calls_is_not_overlooked(self):
        bodies = {
            "joins": 'String s = "" + a;',
            "asks": "a.toString();",
            "prints": "System.out.println(a);",
            "unseen": "Arrays.toString(new Object[] {a});",
            "lists": "List<Object> l = new ArrayList<>(); l.add(a); l.toString();",
            "seeks": "List<Object> l = new ArrayList<>(); l.add(a); l.contains(a);",
            "stores": "List<Object> l = new ArrayList<>(); l.add(a); l.size();",
            "counts": 'List<Integer> l = new ArrayList<>(); l.contains(1); String s = "" + n;',
        }
        methods = "".join(
            f"static void {name}(Object a) {{ n = 0; if (a != null) {{ {body} }} assert n == 0; }}"
            for name, body in bodies.items()
        )
        found = self.verdicts(
            Use=f"import java.util.*; class Use {{ static int n; {methods} }}",
            Broken="class Broken { public String toString() { Use.n = 1; return + ; }"
            "public boolean equals(Object o) { return ++Use.n > 0; } }",
        )
        for name in bodies:
            expected = "verified" if name in ("stores", "counts") else "unsupported"
            self.assertEqual(found[f"Use.{name}"], expected, name)

    def test_a_possible_lambda_is_not_overlooked(self):
        found = self.verdicts(
            Use="interface Job { void run(); } class Idle implements Job { public void run() {} }"
            "class Use { static int n; public static void f(Job job)"
            '/*: requires "job ~= null" */ { int old = n; job.run(); assert n == old; } }',
            Broken="class Broken { void g() { Use.f(() -> Use.n++) } }",
        )
        self.assertEqual(found["Use.f"], "unsupported")

    def test_another_default_method_is_not_overlooked(self):
        use = (
            "interface One { default int m() { return 1; } }"
            "interface Two extends One { default int m() { return 2; } void run(); }"
            "class Base implements One {"
            "  static void heir(Base b) { if (b != null) assert b.m() == 1; }"
            "  static void lambda(One o) { if (o != null) assert o.m() == 1; } }"
        )
        for method, broken in (
            ("heir", "abstract class Broken extends Base implements Two { int x = ; }"),
            ("lambda", "class Broken { Two two = () -> {}; int x = ; }"),
        ):
            found = self.verdicts(Use=use, Broken=broken)
            self.assertEqual(found[f"Base.{method}"], "unsupported")

    def test_an_heir_may_answer_a_loop_or_a_format(self):
        use = """import java.util.*; class Use {
            static void walks(ArrayList<Use> all) { if (all != null) for (Use u : all) break; }
            static void formats(Use use) { String.format("%s", use); }
            static void prints(java.io.PrintStream out) { if (out != null) out.printf("a"); } }"""
        for method, broken in (
            ("walks", "class Broken extends java.util.ArrayList<Use> { int x = ; }"),
            ("formats", "class Broken extends Use { public void formatTo() { + } }"),
            ("prints", "class Broken extends java.io.PrintStream { int x = ; }"),
        ):
            found = self.verdicts(Use=use, Broken=broken)
            refused = [name for name, verdict in found.items() if verdict == "unsupported"]
            self.assertEqual(refused, [f"Use.{method}"])

    def test_a_possible_invariant_is_not_overlooked(self):
        broken = 'class Broken { static Base b; /*: invariant "b..count = 1" */ int x = ; }'
        self.assertEqual(self.verdicts(Base=BASE, Broken=broken)["Base.reset"], "unsupported")


if __name__ == "__main__":
    unittest.main()
