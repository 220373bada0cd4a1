"""MONA and cvc5 in the place of Z3, second opinions, emitted files, and provers that fail."""

import os
import shlex

from harness import EXAMPLES, BohneTest, require

SORTED_LIST = EXAMPLES / "SortedList.java"
INVARIANT = """(prev = null --> curr = first) &
    (prev ~= null --> prev : content & prev..next = curr & prev..data < n..data)"""
WITHOUT_Z3 = ("--post", "cartesian", "--disable", "fallback", "--timeout", "600")
BENCHMARKS = ("List", "DLL", "SortedList", "Linear", "Skiplist", "Tree", "ParentTree")


class ProverTest(BohneTest):
    def setUp(self):
        super().setUp()
        require("mona")
        require("cvc5")

    def annotated(self):
        text = SORTED_LIST.read_text().replace("while (", f'while /*: inv "{INVARIANT}" */ (')
        return self.write("SortedList.java", text)

    def insert(self, *words, status=0):
        report = self.report(*words, "--method", "SortedList.insert", status=status)
        return report["methods"][0]

    def content_and_order(self, method):
        def having(words):
            (found,) = [each for each in method["obligations"] if words in each["text"]]
            return found

        return having("old content"), having("<=")

    def fake(self, script):
        path = self.write("fake prover", f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        return shlex.quote(str(path))


class Combination(ProverTest):
    def test_benchmarks_verify_without_z3(self):
        """The slow four run when BOHNE_SOAK is set."""
        for name in BENCHMARKS if os.environ.get("BOHNE_SOAK") else BENCHMARKS[:3]:
            with self.subTest(name):
                path = EXAMPLES / f"{name}.java"
                for method in self.report(path, "--prover", "mona,cvc5", *WITHOUT_Z3)["methods"]:
                    self.assertEqual(method["stats"]["solver_rounds"], 0)
                    for obligation in method["obligations"]:
                        self.assertNotIn("z3", obligation["prover"])

    def test_mona_proves_the_content_and_cvc5_the_order(self):
        method = self.insert(SORTED_LIST, "--prover", "mona,cvc5", *WITHOUT_Z3)
        content, order = self.content_and_order(method)
        self.assertEqual(content["prover"], "mona")
        self.assertIn("cvc5", order["prover"])

    def test_neither_manages_alone(self):
        given = (self.annotated(), "--no-infer", *WITHOUT_Z3)
        self.insert(*given, "--prover", "mona,cvc5")
        content, order = self.content_and_order(self.insert(*given, "--prover", "mona", status=3))
        self.assertEqual((content["status"], order["status"]), ("proved", "unknown"))
        content, order = self.content_and_order(self.insert(*given, "--prover", "cvc5", status=3))
        self.assertEqual((content["status"], order["status"]), ("unknown", "unknown"))

    def test_the_last_resort_knows_reachability(self):
        method = self.insert(self.annotated(), "--no-infer", "--prover", "cvc5")
        self.assertIn("fallback", self.content_and_order(method)[0]["prover"])
        self.assertGreater(method["stats"]["fallback_calls"], 0)


class SecondOpinion(ProverTest):
    def test_cross_check_confirms(self):
        counts = self.insert(SORTED_LIST, "--cross-check")["cross_check"]
        self.assertGreater(counts["confirmed"], counts["one_prover_only"])
        self.assertEqual(counts["disputed"], 0)

    def test_a_disagreement_is_an_internal_error(self):
        contrarian = self.fake(
            "while read -r line; do\n"
            "  case $line in *echo*) echo sat; echo end of answer;; esac\n"
            "done"
        )
        source = self.write(
            "Sum.java", 'class Sum { static void f(int k) /*: ensures "k < k + 1" */ { } }'
        )
        self.bohne(source, "--cross-check")
        done = self.bohne(source, "--cross-check", "--smt-command", contrarian, status=4)
        self.assertIn("disagree", done.stdout + done.stderr)

    def test_stock_provers_accept_the_emitted_files(self):
        z3 = require("z3")
        self.insert(self.annotated(), "--emit-vcs", "out/of the way")
        folder = self.folder / "out" / "of the way"
        scripts = sorted(folder.glob("*postcondition.smt2"))
        self.assertTrue(scripts)
        for script in scripts:
            self.assertEqual(self.command(z3, script).stdout, "unsat\n")
            self.assertEqual(self.command("cvc5", script).stdout, "unsat\n")
            answer = self.command("mona", "-q", script.with_suffix(".mona")).stdout
            self.assertTrue(answer.startswith("Formula is valid"), answer)
            self.assertIn(f'theory "{script.stem}"', script.with_suffix(".thy").read_text())


class Failures(ProverTest):
    def test_a_failing_prover_is_named_and_leaves_nothing(self):
        scratch = self.folder / "tmp"
        scratch.mkdir()
        self.environment["TMPDIR"] = str(scratch)
        scripts = {
            None: "was not found",
            "kill -SEGV $$": "crashed",
            "echo 'Formula is probably valid'": "gave no answer",
            "echo '*** out of memory, execution aborted ***'; exit 255": "ran out of memory",
            "sleep 600": "ran out of time",
        }
        for script, words in scripts.items():
            with self.subTest(script):
                command = self.fake(script) if script else "./absent"
                flags = ("--prover", "mona", "--mona-command", command, "--no-cache")
                timeout = "3" if "time" in words else "60"
                method = self.insert(SORTED_LIST, *flags, "--timeout", timeout, status=3)
                self.assertEqual(method["verdict"], "unknown")
                self.assertIn(f"mona {words}", method["reason"])
        self.assertEqual(list(scratch.iterdir()), [])

    def test_z3_needs_no_other_prover(self):
        self.insert(SORTED_LIST, "--mona-command", "./absent", "--smt-command", "./absent")
