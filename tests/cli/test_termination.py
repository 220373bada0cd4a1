"""Measures and endless runs in the reports, the cache and reproducers."""

import json

import jsonschema
from harness import ROOT, BohneTest, require

SCHEMA = json.loads((ROOT / "schema" / "report.schema.json").read_text())

ENDS = """class Ends {
    static void count(int n) { for (int i = 0; i < n; i++) { } }
    static int down(int n) { return n <= 0 ? 0 : down(n - 1); }
}"""

ENDLESS = """class Endless {
    static void stuck(int n) { for (int i = 0, steps = 0; i < n; steps++) { } }
    static int again(int n) { return n <= 0 ? 0 : 1 + again(n); }
    static int past(int n) { return n == 0 ? 0 : past(n - 1); }
}"""


class Termination(BohneTest):
    def test_measures_are_reported_and_cached(self):
        for edit, is_cached in (("", False), ("// moved\n", True)):
            self.write("Ends.java", edit + ENDS)
            report = self.report("Ends.java", "--check-termination")
            jsonschema.validate(report, SCHEMA)
            found = [
                (method["cached"], measure["at"], measure["terms"])
                for method in report["methods"]
                for measure in method["measures"]
            ]
            self.assertEqual(
                found, [(is_cached, "loop", ["n - i"]), (is_cached, "recursion", ["n"])]
            )
        text = self.bohne("Ends.java", "--check-termination", "--html", "report.html").stdout
        self.assertIn("inferred measure of the loop on line 3:\n    n - i\n", text)
        self.assertNotIn("termination is not proved", text)
        self.assertIn(
            "Measure of the recursion on line 4", (self.folder / "report.html").read_text()
        )

    def test_a_cached_proof_does_not_stand_in_for_termination(self):
        words = ["--disable", "search", "--method", "Ends.down"]
        self.write("Ends.java", ENDS)
        self.bohne("Ends.java", *words, "--check-termination")
        self.write("Ends.java", ENDS.replace("down(n - 1)", "down(n + 1)"))
        self.bohne("Ends.java", *words)
        self.bohne("Ends.java", *words, "--check-termination", status=3)

    def test_a_second_prover_confirms_a_measure(self):
        require("cvc5")
        self.write("Ends.java", ENDS)
        for method in self.report("Ends.java", "--check-termination", "--cross-check")["methods"]:
            self.assertGreater(method["cross_check"]["confirmed"], 0)

    def test_an_endless_run_is_a_sarif_result(self):
        self.write("Endless.java", ENDLESS)
        done = self.bohne("Endless.java", "--check-termination", "--format", "sarif", status=1)
        results = json.loads(done.stdout)["runs"][0]["results"]
        self.assertEqual([result["ruleId"] for result in results], ["termination"] * 3)

    def test_endless_runs_are_reproduced(self):
        source = self.write("Endless.java", ENDLESS)
        report = self.report(source, "--check-termination", "--reproduce", "out", status=1)
        programs = [method["counterexample"]["reproducer"] for method in report["methods"]]
        self.command(require("javac"), "-d", "classes", source, *programs)
        for name, sign in (
            ("stuck", "still running"),
            ("again", "StackOverflowError"),
            ("past", "StackOverflowError"),
        ):
            done = self.command(
                require("java"), "-cp", "classes", f"Reproduce_Endless_{name}", status=1
            )
            self.assertIn(sign, done.stdout)
