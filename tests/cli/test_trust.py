"""What a proof rests on, in the report."""

import json

import jsonschema
from harness import ROOT, BohneTest

SCHEMA = json.loads((ROOT / "schema" / "report.schema.json").read_text())

CALLS = """class T {
    static int f() /*: ensures "result = 1" */ { return 2; }
    static int sound() /*: ensures "result = 1" */ { return 1; }
    static int g() /*: ensures "result = 1" */ { return f(); }
    static int h() /*: ensures "result = 1" */ { return sound(); }
}"""

RETURNS = """class R {
    static class Node { Node next; }
    static int stuck(Node n) /*: requires "n ~= null" ensures "result = 42" */ {
        while (n != null) { }
        return 0;
    }
    static int seldom(int x) /*: ensures "result = 42" */ {
        while (x != 123456789) { }
        return 42;
    }
}"""

KEYS = """import java.util.*;
class Key implements Comparable<Key> {
    String name;
    public int hashCode() { return name.length(); }
    public int compareTo(Key other) { return name.length(); }
}
class K {
    static void hashes() { new HashSet<Key>().add(new Key()); }
    static void sorts() { new TreeSet<Key>().add(new Key()); }
    static void hashesText() { new HashSet<String>().add("a"); }
}
"""

RECORD = """record Whole(Part part) {}
class Part {
    static int asked;
    public boolean equals(Object other) { asked = 1; return other == this; }
    //@ ensures asked == \\old(asked);
    static void compare(Whole a, Whole b) { a.equals(b); }
}"""

BRIDGES = """class Sink<T> { public void put(T item) {} public void mark(T item) {} }
class Texts extends Sink<String> { public void put(String item) {} }
class Any<T> extends Sink<T> { public void mark(T item) {} }
class B {
    public static void narrows() { Sink raw = new Texts(); raw.put(1); }
    public static void keeps() { Sink<String> sink = new Any<>(); sink.mark(""); }
}"""


class Reliance(BohneTest):
    def methods(self, *words, status=0):
        report = self.report(*words, status=status)
        jsonschema.validate(report, SCHEMA)
        return {method["name"]: method for method in report["methods"]}

    def contracts(self, method):
        return [text for text in method["assumptions"] if "contract" in text]

    def test_a_contract_that_was_left_out_is_listed(self):
        self.write("T.java", CALLS)
        for _ in ("cold", "cached"):
            caller = self.methods("T.java", "--method", "T.g")["T.g"]
            self.assertEqual(
                self.contracts(caller), ["T.f meets its contract, which this run did not prove"]
            )
            (record,) = [each for each in caller["rests_on"] if each["kind"] == "contract"]
            self.assertEqual(
                (record["method"], record["line"], record["is_proved"]), ("T.f()", 2, False)
            )

    def test_a_cast_in_a_bridge_is_listed(self):
        self.write("B.java", BRIDGES)
        methods = self.methods("B.java")
        text = "an argument of a generic type has the type that the overrider declares"
        self.assertIn(text, methods["B.narrows"]["assumptions"])
        self.assertNotIn(text, methods["B.keeps"]["assumptions"])

    def test_a_failed_callee_is_named_at_its_caller(self):
        self.write("T.java", CALLS)
        methods = self.methods("T.java", status=1)
        self.assertEqual([each["callee"] for each in methods["T.g"]["warnings"]], ["T.f()"])
        self.assertEqual(methods["T.h"]["warnings"] + self.contracts(methods["T.h"]), [])
        text = self.bohne("T.java", status=1).stdout
        self.assertIn(
            "T.java:4:16: warning: the proof of T.g rests on T.f, which is violated", text
        )

    def test_what_a_model_calls_back_is_listed(self):
        self.write("K.java", KEYS)
        methods = self.methods("K.java", status=1)
        for name, callees in (
            ("hashes", ["Key.hashCode()"]),
            ("sorts", ["Key.compareTo(Key)"]),
            ("hashesText", []),
        ):
            self.assertEqual(methods[f"K.{name}"]["verdict"], "verified")
            self.assertEqual([each["callee"] for each in methods[f"K.{name}"]["warnings"]], callees)

    def test_a_record_rests_on_the_equals_of_its_components(self):
        self.write("Part.java", RECORD)
        caller = self.methods("Part.java", status=1)["Part.compare"]
        self.assertEqual(caller["verdict"], "verified")
        self.assertEqual([each["callee"] for each in caller["warnings"]], ["Part.equals(Object)"])

    def test_merging_settles_what_other_shards_proved(self):
        self.write("T.java", CALLS)
        for name in ("T.f", "T.sound", "T.g", "T.h"):
            self.write(
                f"{name}.json", json.dumps(self.report("T.java", "--method", name, status=None))
            )
        merged = self.methods("merge", *sorted(self.folder.glob("*.json")), status=1)
        whole = self.methods("T.java", status=1)
        for name, method in whole.items():
            for key in ("assumptions", "warnings", "rests_on"):
                self.assertEqual(merged[name][key], method[key])

    def test_a_method_that_cannot_return_is_warned_of(self):
        self.write("R.java", RETURNS)
        for edit in ("", "// the proofs are now found by their formulas\n"):
            self.write("R.java", edit + RETURNS)
            methods = self.methods("R.java")
            self.assertIn("can return normally", methods["R.stuck"]["warnings"][0]["message"])
            self.assertEqual(methods["R.seldom"]["warnings"], [])
            self.assertIn("termination is not proved", methods["R.stuck"]["assumptions"])

    def test_each_integer_mode_has_its_own_verdict(self):
        self.write(
            "I.java",
            "class I { static void grows(int x) { assert x + 1 > x; }"
            " static int hash(int h) { return 31 * h; } }",
        )
        for mode, verdicts in (
            ("math", ["verified", "verified"]),
            ("checked", ["violated", "violated"]),
            ("wrap", ["violated", "verified"]),
        ):
            methods = list(self.methods("I.java", "--integers", mode, status=None).values())
            self.assertEqual([method["verdict"] for method in methods], verdicts)
            self.assertEqual(methods[1]["integers"], mode)
            kinds = [each["kind"] for each in methods[1]["rests_on"]]
            self.assertEqual("integers" in kinds, mode == "math")

    def test_a_precondition_that_only_the_library_could_meet_is_listed(self):
        source = """class P {
            int x;
            %s
            public String toString() { return "" + x; }
            static void show(P[] all) { java.util.Arrays.toString(all); }
        }"""
        for clause, is_listed in (("//@ requires x > 0;", True), ("//@ ensures true;", False)):
            self.write("P.java", source % clause)
            show = self.methods("P.java", "--method", "P.show", status=None)["P.show"]
            self.assertEqual(show["verdict"], "verified")
            self.assertEqual("such as P.toString" in " ".join(show["assumptions"]), is_listed)

    def test_a_call_that_a_measure_does_not_cover_is_listed(self):
        self.write(
            "M.java",
            """class M {
                //@ requires n >= 0; measured_by n;
                static void up(int n) { if (n < 9) again(n + 1); }
                //@ requires n >= 0;
                static void again(int n) { up(n); }
            }""",
        )
        up = self.methods("M.java", status=None)["M.up"]
        self.assertIn("not checked at the call of M.again", " ".join(up["assumptions"]))
