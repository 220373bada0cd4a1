"""Commands, options, exit codes and the text report."""

import json
import os
import pty
import re
import subprocess

import jsonschema
from harness import BOHNE, EXAMPLES, ROOT, BohneTest
from samples import LIST, MIXED


class Usage(BohneTest):
    def test_help_fits_one_screen_and_has_an_example(self):
        lines = self.bohne("--help").stdout.splitlines()
        self.assertLessEqual(len(lines), 24)
        self.assertLessEqual(max(map(len, lines)), 80)
        self.assertTrue(lines[-1].startswith("Example: bohne "))

    def test_the_manual_has_every_option(self):
        manual = (ROOT / "docs/reference/commands.md").read_text()
        options = re.findall(r"^  (-\S+)", self.bohne("--help-all").stdout, re.MULTILINE)
        self.assertIn("--shard", options)
        self.assertEqual([name for name in options if f"`{name}" not in manual], [])

    def test_mistakes_are_named(self):
        self.write("Mixed.java", MIXED)
        for words, message in [
            ("--timout 3", "did you mean --timeout?"),
            ("--timeout 0", "seconds above 0"),
            ("--timeout nan", "seconds above 0"),
            ("--jobs -1", "from 1 to 1024"),
            ("--jobs", "needs its operand"),
            ("--stats=yes", "takes no operand"),
            ("--shard 3/2", "I from 1 to N"),
            ("--format xml", "text, json"),
            ("--prover z3,yices", "z3, mona or cvc5"),
            ("--disable all", "search or proof"),
            ("--write", "an option of bohne annotate"),
            ("--html Mixed.java", "--html takes"),
            ("--method Mixed.twise", "did you mean Mixed.twice?"),
            ("--method twice", "did you mean Mixed.twice?"),
            ("--class mixed", "did you mean Mixed?"),
            ("--reproduce Mixed.java/out", "cannot write to Mixed.java/out"),
            ("Missing.java", "cannot read Missing.java"),
        ]:
            with self.subTest(words):
                done = self.bohne("Mixed.java", *words.split(), status=2)
                self.assertIn(message, done.stderr)
                self.assertEqual(done.stdout, "")
        self.assertEqual((self.folder / "Mixed.java").read_text(), MIXED)

    def test_nothing_to_verify_is_an_error(self):
        self.assertIn("no input", self.bohne(status=2).stderr)
        self.assertIn("did you mean verify?", self.bohne("verfy", status=2).stderr)
        self.assertIn("no .java file", self.bohne(".", status=2).stderr)
        self.write("I.java", "interface I { void m(); }")
        self.assertIn("no method", self.bohne(".", status=2).stderr)
        self.bohne("check", ".")

    def test_jahobs_flags(self):
        self.write("Mixed.java", MIXED)
        flags = "-method Mixed.twice -timeout 30 -bohne -nobackground -usedp z3 spass"
        done = self.bohne("Mixed.java", *flags.split())
        self.assertIn("1 method: 1 verified", done.stdout)
        self.assertIn("-nobackground has no effect", done.stderr)
        self.assertIn("-usedp spass is read as --prover z3", done.stderr)
        self.assertEqual(self.bohne("Mixed.java", "-noverify").stdout, "")
        self.assertIn("3 methods", self.bohne("Mixed.java", "-failfast", status=1).stdout)

    def test_list_names_what_method_takes(self):
        overloaded = "package p; class O { public void m() {} public void m(int k, O o) {} }"
        self.write("src/b/O.java", overloaded)
        self.write("src/a/Chain.java", LIST)
        os.symlink("..", self.folder / "src" / "a" / "loop")
        names = self.bohne("list", "src", "src/b/O.java").stdout.split()
        self.assertEqual(names, ["Chain.find", "p.O.m()", "p.O.m(int,O)"])
        for name in ["p.O.m(int,O)", "O.m(int, O)"]:
            self.assertEqual(self.bohne("list", "src", "--method", name).stdout, "p.O.m(int,O)\n")
        self.assertEqual(self.bohne("list", "src", "--class", "p.O").stdout.split(), names[1:])

    def test_doctor_says_how_to_get_a_prover(self):
        text = self.bohne("doctor", "--mona-command", "./absent").stdout
        self.assertRegex(text, r"z3 +works +\S*\d")
        self.assertRegex(text, r"mona +missing")
        self.assertIn("apt install mona", text)


class Reports(BohneTest):
    def setUp(self):
        super().setUp()
        self.write("Mixed.java", MIXED)

    def test_exit_codes(self):
        for methods, status in [
            ("twice count", 0),
            ("twice half", 3),
            ("half wrong", 1),
            ("twice never", 1),
        ]:
            words = [f"--method=Mixed.{name}" for name in methods.split()]
            self.bohne("Mixed.java", *words, status=status)

    def test_text(self):
        text = self.bohne("Mixed.java", "--stats", status=1).stdout
        verdicts = re.findall(r"^Mixed.java:\d+: Mixed.\w+: (\w+)", text, re.MULTILINE)
        self.assertEqual(verdicts, ["verified", "verified", "violated", "vacuous", "unsupported"])
        self.assertIn("inferred invariant of the loop on line 8:", text)
        self.assertRegex(text, r"Mixed.java:12:\d+: postcondition check fails: result > k")
        self.assertRegex(text, r"method +predicates +user's +prover calls +cache hits +seconds")
        self.assertRegex(text, r"assumed:\n.*mathematical")
        self.assertTrue(
            text.endswith("\n5 methods: 2 verified, 1 violated, 1 vacuous, 1 unsupported\n")
        )

    def test_json_meets_the_schema(self):
        schema = json.loads((ROOT / "schema" / "report.schema.json").read_text())
        jsonschema.Draft7Validator.check_schema(schema)
        self.write("Bad.java", b"class \xe9 { int }")
        for words, status in [
            (["Mixed.java"], 1),
            (["Mixed.java"], 1),
            (["Mixed.java", "--no-infer", "--cross-check", "--shard", "1/1"], 1),
            ([str(EXAMPLES / "BuggyInsert.java")], 1),
            (["Bad.java"], 2),
            (["--nonsense"], 2),
            (["check", "Mixed.java"], 0),
        ]:
            report = self.report(*words, status=status)
            jsonschema.validate(report, schema)
            errors = [each for each in report["diagnostics"] if each["severity"] == "error"]
            self.assertEqual(bool(errors), status == 2)

    def test_jobs_change_nothing(self):
        def run(jobs):
            report = self.report("Mixed.java", "--no-cache", "--jobs", jobs, status=1)
            for method in report["methods"]:
                del method["seconds"], method["stats"]["prover_seconds"]
                del method["stats"]["peak_megabytes"]
            return report

        self.assertEqual(run("1"), run("5"))

    def test_the_caret_stands_under_the_error(self):
        self.write("A.java", "class A {\n\tint f(int é) { return é + nope; }\n}\n")
        first, line, caret = self.bohne("A.java", status=2).stderr.splitlines()
        self.assertTrue(first.startswith("A.java:2:28: error: "), first)
        self.assertEqual(caret.expandtabs().index("^~~~"), line.expandtabs().index("nope"))

    def test_source_text_cannot_control_the_terminal(self):
        self.write(
            "A\x1b[2J.java", "class A { int f() { /* \x1b]0;x\x07 \u202e */ return nope; } }"
        )
        text = self.bohne(".", status=2).stderr
        self.assertIn("nope", text)
        self.assertNotRegex(text, "[\x1b\x07\u202e]")

    def on_terminal(self, *words, **variables):
        ours, theirs = pty.openpty()
        environment = {**self.environment, "TERM": "xterm", "NO_COLOR": "", **variables}
        with subprocess.Popen(
            [BOHNE, *words], cwd=self.folder, env=environment, stdout=theirs, stderr=theirs
        ):
            os.close(theirs)
            text = b""
            try:
                while part := os.read(ours, 4096):
                    text += part
            except OSError:  # the other end has closed
                os.close(ours)
        return text.decode()

    def test_a_terminal_gets_colour_and_progress(self):
        words = ["Mixed.java", "--method", "Mixed.twice"]
        self.assertIn("\x1b[1;32mverified", self.on_terminal(*words))
        self.assertNotRegex(self.on_terminal(*words, NO_COLOR="1"), r"\x1b\[[\d;]*m")
        stuck = ["--prover", "cvc5", "--smt-command", "sleep 600", "--timeout", "0.6"]
        self.assertRegex(
            self.on_terminal("Mixed.java", "--method", "Mixed.count", *stuck),
            r"\[0/1, \d+ s\] verifying Mixed.count",
        )


class Explanations(BohneTest):
    def method(self, members, *words, status):
        self.write("A.java", "class A {\n" + members + "\n}\n")
        return self.report("A.java", "--method", "A.m", *words, status=status)["methods"][0]

    def test_vacuous_names_only_what_clashes(self):
        members = """static int size; //: invariant "size >= 0"
            public static void m(int k) /*: requires "k > 7 & size < 0" */ { }"""
        reason = self.method(members, status=1)["reason"]
        self.assertIn('"size >= 0" (invariant, line 2)', reason)
        self.assertIn('size < 0" (precondition, line 3)', reason)
        self.assertNotIn("7", reason)

    def test_unreachable_code_gets_a_warning(self):
        members = """public static void m(int k) /*: requires "k > 0" */ {
            //: assume "k > 5"
            if (k < 0) { /*: assume "k = -1" */ }
            //: assume "k < 3"
            k = k / 0; }"""
        method = self.method(members, status=0)
        self.assertEqual([warning["line"] for warning in method["warnings"]], [5])
        self.assertTrue(any("k > 5" in each for each in method["assumptions"]))

    def test_steady_hash_codes_are_listed_as_an_assumption(self):
        members = """public static void m(Object key) /*: requires "key ~= null" */ {
            assert key.hashCode() == key.hashCode(); }"""
        method = self.method(members, status=0)
        self.assertIn("equal objects have one hash code", " ".join(method["assumptions"]))

    def test_a_weak_contract_is_named(self):
        members = """static int one() /*: ensures "result >= 0" */ { return 1; }
            public static int m() { return 6 / one(); }"""
        method = self.method(members, status=3)
        self.assertIn("division-by-zero", method["reason"])
        self.assertIn("the contract of A.one (called on line 3) may be too weak", method["reason"])

    def test_an_invariant_that_is_not_inductive_comes_with_a_state(self):
        members = """public static void m(int n) { int i = 0, step = 1;
            while /*: inv "i >= 0" */ (i < n) { i += step; step++; } }"""
        method = self.method(members, "--no-infer", status=3)
        self.assertIn("line 3 is not inductive", method["reason"])
        self.assertLess(method["induction_failure"]["variables"]["step"], 0)
        self.method(members, status=0)

    def test_a_missing_invariant_names_the_loop(self):
        self.write("Mixed.java", MIXED)
        text = self.bohne("Mixed.java", "--method", "Mixed.count", "--no-infer", status=3).stdout
        self.assertIn("the loop on line 8 may need a stronger invariant", text)
        self.assertIn("Mixed.java:5: postcondition not proved: result = n", text)
