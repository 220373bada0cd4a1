"""JML beyond verdicts: which comments count, .jml files, and output that speaks JML."""

import re

from harness import ROOT, BohneTest
from jvm import run_programs

LOOPS = r"""
class Node { int key; /*@ nullable @*/ Node next; }
class Loops {
    private int[] data = new int[4];
    private int size;
    //@ invariant 0 <= size <= data.length;

    //@ ensures \result == (\forall int i; 0 <= i < a.length; a[i] > 0);
    static boolean allPositive(int[] a) {
        outer: for (int v : a) if (v <= 0) return false;
        return true;
    }

    //@ requires 0 <= at < size;
    //@ assignable size, data[at..];
    //@ ensures (\forall int k; at <= k < size; data[k] == \old(data[k + 1]));
    void remove(int at) {
        size--;
        for (int i = at; i < size; i++) data[i] = data[i + 1];
    }

    //@ ensures \result || (\forall Node n; \reach(next, head, n); n.key != key);
    static boolean has(/*@ nullable @*/ Node head, int key) {
        for (Node at = head; at != null; at = at.next) if (at.key == key) return true;
        return false;
    }
}
"""

USER = """\
import acme.Meter;
class User {
    //@ ensures \\result.level == %d;
    static Meter twice() { Meter m = new Meter(); m.raise(); m.raise(); return m; }
}
"""


def examples_of_the_manual():
    return re.findall(r"(?s)```java\n(.*?)```", (ROOT / "docs/guide/jml.md").read_text())


class JmlTest(BohneTest):
    def verdicts(self, *words, status=0):
        return {m["name"]: m["verdict"] for m in self.report(*words, status=status)["methods"]}

    def refusal(self, source, name="A.java"):
        self.write(name, source)
        return self.bohne("check", ".", status=2).stderr

    def test_the_manuals_examples_verify_with_the_invariant_that_it_shows(self):
        largest, counter, *_ = examples_of_the_manual()
        self.write("Both.java", largest + counter)
        methods = {m["name"]: m for m in self.report("Both.java")["methods"]}
        self.assertIn("Counter.lower", methods)
        (loop,) = methods["Largest.max"]["invariants"]
        self.assertEqual(loop["dialect"], "jml")
        self.assertRegex(
            loop["formula"], r"\(\\forall int (.); 0 <= \1 && \1 < i; a\[\1\] <= max\)"
        )

    def test_annotated_jml_verifies_without_inference_and_stays_as_it_is(self):
        path = self.write("Loops.java", LOOPS)
        done = self.bohne("annotate", "--write", path)
        annotated = path.read_text()
        self.assertNotIn("warning", done.stderr)
        self.assertIn("//@ loop_invariant", annotated)
        self.assertIn("outer: /*@ loop_invariant", annotated)
        self.assertNotIn("/*:", annotated)
        self.bohne("--no-infer", "--no-cache", path)
        self.bohne("annotate", "--write", path)
        self.assertEqual(path.read_text(), annotated)

    def test_the_options_decide_which_classes_have_the_defaults(self):
        self.write("A.java", "class A { static int f(int[] a) { return a.length; } }")
        self.write("B.java", "class B { /*@ ensures false; @*/ static void g() {} }")
        expected = {(): "violated", ("--jml",): "verified", ("--no-jml",): "violated"}
        for options, verdict in expected.items():
            found = self.verdicts(".", *options, status=1)
            self.assertEqual(found["A.f"], verdict, options)
            self.assertEqual(found["B.g"] == "verified", options == ("--no-jml",), options)

    def test_a_clause_with_no_semicolon_is_not_passed_over_in_silence(self):
        self.write("A.java", "class A { //@ requires n > 0\n void f(int n) {} }")
        self.assertIn("and ends with ';'", self.bohne("check", "A.java").stderr)

    def test_misplaced_and_misspelt_jml_is_refused_at_its_place(self):
        for members, message in [
            ("//@ requires true;\n int x;", "1:15: error: 'requires' cannot stand here"),
            ("void f() {} //@ ensures true;\n", "1:27: error: 'ensures' cannot stand here"),
            ("void f() { //@ maintaining true;\n }", "belongs just before a loop"),
            ("int f() { return /*@ assert true; @*/ 1; }", "'assert' cannot stand here"),
            ("int x; void f() { //@ set x = 1;\n }", "assigns only ghost variables"),
            ("//@ ensures \\reslt > 0;\n int f() { return 1; }", "no meaning in JML"),
            ("//@ requires \\old(n) > 0;\n void f(int n) {}", "'\\old' has no meaning here"),
            ("//@ requires 0 < n > 1;\n void f(int n) {}", "must go one way"),
            ("//@ {| requires true;\n void f() {}", "has no '|}'"),
            ("//@ model boolean f(\\seq<T><<T> s);\n", "expected a name"),
            ("//@ ghost int g;\n int f() { return g; }", "unknown name 'g'"),
            ("//@ requires true; ensurse true;\n void f() {}", "did you mean 'ensures'?"),
        ]:
            self.assertIn(message, self.refusal("class A { %s }" % members), members)

    def test_jml_past_a_limit_is_refused(self):
        doubled = "".join(f"old int x{i + 1} = x{i} * x{i};" for i in range(40))
        chained = "n"
        for _ in range(40):
            chained = f"(0 < {chained} < 9 ? 1 : 0)"
        for clauses, message in [
            ("requires %strue%s;" % ("(" * 5000, ")" * 5000), "more than 400 levels"),
            ("requires true; %s ensures true; %s" % ("{| " * 5000, "|} " * 5000), "400 levels"),
            (f"old int x0 = n; {doubled} ensures x40 > 0;", "more than 1000000 parts"),
            (f"requires {chained} > 0;", "more than 1000000 parts"),
        ]:
            source = "class A { //@ %s\n void f(int n) {} }" % clauses
            self.assertIn(message, self.refusal(source))

    def test_a_stub_on_the_specs_path_specifies_a_library(self):
        self.write("specs/acme/Meter.jml", examples_of_the_manual()[-1])
        self.write("specs/acme/Unnamed.jml", "not Java")
        self.write("User.java", USER % 2)
        output = self.bohne("User.java", "--specs-path", "specs").stdout
        self.assertIn("Meter.raise, which has no body, meets its contract", output)
        self.write("User.java", USER % 3)
        done = self.bohne("User.java", "--specs-path", "specs", status=None)
        self.assertIn(done.returncode, (1, 3))
        self.assertIn("no folder", self.bohne("User.java", "--specs-path", "x", status=2).stderr)

    def test_a_stub_beside_a_source_is_verified_and_never_dropped(self):
        self.write("A.java", "class A { static int f(int n) { return n; } }")
        self.write("A.jml", "class A { //@ ensures \\result == n;\n static int f(int n); }")
        self.assertEqual(self.verdicts("A.java"), {"A.f": "verified"})
        self.write("A.jml", "class A { //@ ensures \\result > n;\n static int f(int n); }")
        self.assertEqual(self.verdicts("A.java", status=1), {"A.f": "violated"})
        self.assertEqual(self.verdicts(".", "--no-jml"), {"A.f": "verified"})
        self.assertIn("has no member", self.refusal("class A { int f(long n); }", "A.jml"))
        self.assertIn("is called 'n'", self.refusal("class A { int f(int m); }", "A.jml"))
        self.write("A.jml", "package java.lang; public class Math { static int abs(int n); }")
        self.assertIn("its own model", self.bohne("check", "A.java").stderr)

    def test_a_suggested_precondition_is_accepted(self):
        source = (
            "public class A { private int[] a = {1}; %s\npublic int at(int i) { return a[i]; }}"
        )
        self.write("A.java", source % "//@ invariant true;")
        (clause,) = re.findall(r"add `(.*?)`", self.bohne("A.java", status=1).stdout)
        self.write("A.java", source % clause)
        self.bohne("A.java")
        self.write("A.java", source % '//: invariant "a ~= null"')
        output = self.bohne("A.java", status=1).stdout
        self.assertIn("hint:", output)
        self.assertNotRegex(output, r'requires "[^"]*\ba\b')

    def test_a_reproducer_evaluates_an_exceptional_postcondition(self):
        source = self.write(
            "r/Bad.java",
            "class Bad { static int size;\n"
            "//@ signals (IllegalStateException e) size == \\old(size);\n"
            "//@ code_bigint_math\n"
            "static void pop() { if (--size < 0) throw new IllegalStateException(); } }",
        )
        self.bohne(source, "--reproduce", "r", status=1)
        (output,) = run_programs(self, [self.folder / "r/Reproduce_Bad_pop.java"]).values()
        self.assertIn("Reproduced: this is false: the postcondition on line 2", output)
