"""What `bohne scan` writes, and how it shares verify's cache, shards and options."""

import json

import jsonschema
from harness import CASES, EXAMPLES, ROOT, BohneTest, require

STACK = EXAMPLES / "ArrayStack.java"
QUEUE = EXAMPLES / "TicketQueue.java"

CELL = "class Cell { int divisor = 1; int share() { return 12 / divisor; } }"
ODD = "class Odd { int n; void add() { n += 2; } int share() { return 12 / (n - 1001); } }"

SHOP = """package shop;
import java.util.Iterator;
public class Größe<T> {
    public enum Side { LEFT, RIGHT }
    private final Object[] items = new Object[6];
    private int size;
    public void add(T item) { items[size++] = item; }
    public void refuse(long n) { size += 3; throw new IllegalStateException(); }
    public int pick(Side side, char c) { return side == Side.RIGHT ? 1 / (c - 'b') : 0; }
    public int pick(Object key, char c) { return items[0].hashCode(); }
    public void check(boolean b) { assert size != 3 || !b; }
    public int head(java.util.List<String[]> rows) {
        return rows.size() == 1 ? 1 / (rows.get(0).length - 2) : 0;
    }
    public class Cursor { public Object at() { return items[size]; } }
}
"""


def verdicts(report):
    return {method["signature"]: method["verdict"] for method in report["methods"]}


class Scan(BohneTest):
    def test_the_report_has_findings_classes_and_preconditions(self):
        report = self.report("scan", STACK, QUEUE, status=1)
        jsonschema.validate(report, json.loads((ROOT / "schema/report.schema.json").read_text()))
        (finding,) = report["findings"]
        calls = ["t.add(0);", "t.take();"]
        self.assertEqual(finding["calls"], ["TicketQueue t = new TicketQueue();", *calls, *calls])
        self.assertEqual(finding["methods"], ["TicketQueue.take()"])
        stack, queue = report["classes"]
        self.assertEqual((stack["verdict"], queue["verdict"]), ("conditional", "violated"))
        self.assertIn("0 <= size", stack["invariant"])
        needs = {m["name"]: m["requires"] for m in report["methods"] if m["requires"]}
        self.assertEqual(needs, {"ArrayStack.peek": ["!isEmpty()"]})

    def test_two_methods_that_fail_in_one_place_are_one_finding(self):
        source = self.write(
            "Two.java",
            "class Two { private int[] a; private int at() { return a[0]; }\n"
            "  int one() { return at(); } int other() { return at(); } }",
        )
        output = self.bohne("scan", source, status=1).stdout
        self.assertEqual(output.count("the calls:"), 1, output)
        self.assertIn("Two.other() fails there too", output)

    def test_each_reproducer_fails_on_a_jvm_without_reflection(self):
        source = self.write("shop/Größe.java", SHOP.replace("public class G", "class G"))
        source = source.rename(source.with_name("Shop.java"))
        words = ("scan", "--disable", "proof", "--reproduce", "out", "--junit", "junit", source)
        report = self.report(*words, status=1)
        runs = [m["counterexample"] for m in report["methods"] if m["verdict"] == "violated"]
        self.assertEqual(len(runs), 6)
        stub = self.write("Test.java", "package org.junit.jupiter.api; public @interface Test {}")
        files = [run[key] for run in runs for key in ("reproducer", "junit")]
        self.environment["LC_ALL"] = "C.UTF-8"
        self.command(require("javac"), "-encoding", "UTF-8", "-d", "classes", source, stub, *files)
        for run in runs:
            program = self.folder / run["reproducer"]
            self.assertNotIn("reflect", program.read_text())
            done = self.command(require("java"), "-cp", "classes", f"shop.{program.stem}", status=1)
            self.assertIn(f"Shop.java:{run['failure']['line']})", done.stderr)

    def test_no_asserts_leaves_them_out(self):
        source = self.write("A.java", "class A { int n; void up() { n++; assert n < 3; } }")
        self.bohne("scan", source, status=1)
        self.bohne("scan", "--no-asserts", source)
        self.bohne("scan", "--no-asserts", source, self.write("Cell.java", CELL))

    def test_a_second_scan_comes_from_the_cache_and_verify_does_not(self):
        first = self.report("scan", QUEUE, status=1)
        second = self.report("scan", QUEUE, status=1)
        self.assertEqual(first["findings"], second["findings"])
        self.assertEqual({method["cached"] for method in second["methods"]}, {True})
        self.assertNotIn("class", self.report("verify", QUEUE, status=1)["methods"][0])

    def cached_classes(self, *words):
        report = self.report("scan", *words, status=None)
        return {method["class"] for method in report["methods"] if method["cached"]}, report

    def test_an_edit_to_a_method_scans_only_its_class_with_the_last_invariant_first(self):
        cell = self.write("Cell.java", CELL)
        text = (CASES / "scan" / "GrowingRing.java").read_text()
        ring = self.write("GrowingRing.java", text)
        _, cold = self.cached_classes(cell, ring)
        self.write(ring.name, text.replace("return size;", "return size + 0;", 1))
        cached, warm = self.cached_classes(cell, ring)
        self.assertEqual(cached, {"Cell"})
        self.assertEqual(verdicts(warm), verdicts(cold))
        cold_calls, warm_calls = (
            report["classes"][1]["stats"]["prover_calls"] for report in (cold, warm)
        )
        self.assertLess(warm_calls, cold_calls)

    def test_a_class_is_scanned_again_if_another_comes_to_write_its_field(self):
        cell = self.write("Cell.java", CELL)
        user = self.write("User.java", "class User { void use(Cell c) { } }")
        self.report("scan", cell, user)
        self.write(user.name, "class User { void use(Cell c) { c.divisor = 0; } }")
        cached, report = self.cached_classes(cell, user)
        self.assertEqual(cached, set())
        share = next(method for method in report["methods"] if method["name"] == "Cell.share")
        self.assertEqual(share["verdict"], "unknown")

    def test_a_faulty_key_in_an_unrelated_file_leaves_a_container_proved(self):
        box = self.write(
            "Box.java", "class Box { boolean same(Object a) { return a.equals(this); } }"
        )
        key = "class Key { int[] a; public boolean equals(Object o) { return a[0] > 0; } }"
        found = verdicts(self.report("scan", box, self.write("Key.java", key), status=1))
        self.assertEqual(found, {"Box.same(Object)": "verified", "Key.equals(Object)": "violated"})

    def test_an_unknown_class_is_recalled_under_the_same_timeout_only(self):
        source = self.write("Odd.java", ODD)
        self.assertEqual(self.cached_classes(source)[0], set())
        self.assertEqual(self.cached_classes(source)[0], {"Odd"})
        self.assertEqual(self.cached_classes("--timeout", "100", source)[0], set())

    def test_shards_merge_to_the_whole(self):
        source = CASES / "scan" / "Exits.java"
        whole = self.report("scan", source, status=1)
        for index in (1, 2):
            shard = self.report("scan", "--shard", f"{index}/2", source, status=None)
            self.assertLess(len(shard["classes"]), len(whole["classes"]))
            self.write(f"{index}.json", json.dumps(shard))
        merged = self.report("merge", "1.json", "2.json", status=1)
        self.assertEqual(verdicts(merged), verdicts(whole))
        self.assertEqual(merged["findings"], whole["findings"])

    def test_a_private_method_cannot_be_selected(self):
        done = self.bohne("scan", "--method", "Depth.leftmost", CASES / "scan/Depth.java", status=2)
        self.assertIn("no client can call Depth.leftmost", done.stderr)

    def test_written_contracts_verify_without_inference(self):
        self.bohne("annotate", "--contracts", "-o", "out", STACK)
        copy = self.folder / "out" / STACK.name
        self.assertIn("invariant 0 <= size;", copy.read_text())
        self.bohne("verify", "--no-infer", copy)

    def test_verify_prints_the_contract_of_a_recursive_helper(self):
        words = ("verify", "--method", "Helpers.find", CASES / "functions/Helpers.java")
        self.assertIn("inferred: requires high < a.length", self.bohne(*words).stdout)

    def test_a_recursion_without_end_is_a_fault(self):
        source = self.write(
            "A.java", "class A { int up(int n) { return n == 3 ? 0 : up(n + 2); } }"
        )
        (method,) = self.report("scan", source, status=1)["methods"]
        self.assertEqual(method["counterexample"]["failure"]["kind"], "termination")

    def test_verify_points_to_scan_only_without_annotations(self):
        self.assertIn("`bohne scan`", self.bohne("verify", QUEUE, status=1).stdout)
        self.assertNotIn("`bohne scan`", self.bohne("verify", EXAMPLES / "List.java").stdout)
