"""What a violation shows, and that a JVM agrees. BOHNE_REPRODUCE=all takes every case."""

import os
import re
import shutil
from pathlib import Path

from harness import CASES, BohneTest, require
from jvm import run_programs

SAMPLES = [
    "paper/SortedList.java",
    "paper/Client.java",
    "arrays/Grow.java",
    "everyday/IntTreeMap.java",
    "everyday/LibraryCalls.java",
    "functions/Recursions.java",
    "java/ConstantBodies.java",
    "java/Constructors.java",
    "modular/Initially.java",
    "modular/Throwing.java",
    "failures/Library.java",
]


class Counterexamples(BohneTest):
    def example(self, source, method, *options):
        path = CASES / source if source.endswith(".java") else self.write("A.java", source)
        report = self.report(path, "--method", method, *options, status=1)
        return report["methods"][0]["counterexample"]

    def test_a_list_is_shrunk_drawn_and_followed(self):
        example = self.example("paper/SortedList.java", "SortedList.insertDropsTail")
        self.assertEqual(
            example["entry_drawing"],
            ["first → n1{data=0} → n2{data=1} → null", "n → n3{data=1} → null"],
        )
        self.assertEqual(example["variables"], {"first": "n1", "n": "n3"})
        self.assertEqual(
            example["objects"][0],
            {"id": "n1", "class": "Node", "fields": {"next": "n2", "data": 0}},
        )
        last = example["trace"][-1]
        self.assertEqual((last["line"], last["changes"]), (62, ["n1.next = n3"]))
        self.assertEqual(last["objects"][0]["fields"]["next"], "n3")
        self.assertIn("elsewhere: n2{data=1} → null", example["failure_drawing"])
        self.assertEqual(example["failure"]["difference"], ["content lacks n2"])

    def test_a_ghost_assignment_is_shown_with_both_quotes(self):
        source = """class A {
            static int edge;
            public static void m() {
                //: ghost specvar was :: int
                //: was := "edge"
                edge++;
                //: assert "was = edge"
            }
        }"""
        first = self.example(source, "A.m")["trace"][0]
        self.assertIn('was := "edge"', first.values())

    def test_a_tree_has_branches_and_a_ring_closes(self):
        tree = self.example("paper/ParentTree.java", "ParentTree.addParentIsRoot")["entry_drawing"]
        self.assertRegex(
            "\n".join(tree), r"root → n1\{parent=null, key=\d\}\n +├─left→ .*\n +└─right→ "
        )
        ring = self.example("lists/Ring.java", "Ring.reverseForgetsHead")["entry_drawing"]
        self.assertEqual(ring, ["head → n1 → n2 → n3 → back to n1"])

    def test_a_broken_tree_is_explained(self):
        source = """class A { A next; /*: invariant "tree [A.next]" */
            public static void link(A a, A b) /*: requires "a ~= null & %s" modifies "A.next" */
            { a.next = b; } }"""
        for requires, difference in [
            ("b ~= null & b..next = a", r"a\d → a\d → a\d is a cycle"),
            ("a ~= b & b..next = null", r"a\d and a\d both point to a\d"),
        ]:
            example = self.example(source % requires, "A.link")
            self.assertRegex(example["failure"]["difference"][0], difference)

    def test_only_as_many_objects_as_the_fault_needs(self):
        self.assertEqual(
            len(self.example("failures/LongRuns.java", "LongRuns.countStopsAtFive")["objects"]), 6
        )
        self.assertEqual(
            len(self.example("failures/GhostSets.java", "Counted.dropsFourth")["objects"]), 5
        )
        self.assertEqual(
            self.example("failures/Numbers.java", "Numbers.narrowed")["variables"], {"x": 128}
        )

    def test_a_suggested_clause_makes_the_method_verify(self):
        for header, body in [
            ("int f(int[] a, int i)", "return a[i];"),
            ("int f(int total, int parts)", "return total / parts;"),
            ("int f(A a)", "return a.next.key;"),
            ("int f(int[] a, int n)", "int s = 0; for (int i = 0; i < n; i++) s = a[i]; return s;"),
        ]:
            source = "class A { A next; int key; public static %s %%s { %s } }" % (header, body)
            suggestion = self.example(source % "", "A.f")["suggestion"]
            (clause,) = re.findall(r'^if no caller does this, add (requires ".*")$', suggestion)
            self.bohne(self.write("A.java", source % f"/*: {clause} */"))

    def test_private_state_gets_an_invariant_suggested(self):
        source = "class A { private int[] a = new int[1]; %s public int f() { return a[0]; } }"
        (clause,) = re.findall(r'invariant ".*"', self.example(source % "", "A.f")["suggestion"])
        self.bohne(self.write("A.java", source % f"/*: {clause} */"))

    def test_no_suggestion_for_a_method_that_always_fails(self):
        source = "class A { public static int f(int x) { int[] a = null; return a[x]; } }"
        self.assertNotIn("suggestion", self.example(source, "A.f"))

    def test_an_invariant_that_is_true_but_not_inductive(self):
        source = """class A { public static void f() { int i = 0;
            while /*: inv "i ~= 3" */ (i < 10) { i += 2; } } }"""
        method = self.report(self.write("A.java", source), "--no-infer", status=3)["methods"][0]
        iteration = method["induction_failure"]
        self.assertEqual(iteration["variables"], {"i": 1})
        self.assertEqual(iteration["trace"][-1]["changes"], ["i = 3"])


class Reproducers(BohneTest):
    def reproducers(self, source, *options):
        """Each violated method's counterexample, with the reproducers written beside the source."""
        text = source.read_text(errors="replace")
        for name in re.findall(r"^// expect (\S+) violated", text, re.M):
            options += ("--method", name)
        options += tuple(" ".join(re.findall(r"^// flags (.*)", text, re.M)).split())
        report = self.report(source, "--reproduce", source.parent, *options, status=1)
        return [m["counterexample"] for m in report["methods"] if m["counterexample"]]

    def javac_refuses(self, folder):
        """Some cases name a class that is missing, or are newer than the javac at hand."""
        (case,) = (each for each in folder.glob("*.java") if not each.name.startswith("Reproduce_"))
        return self.command(require("javac"), "-d", "alone", case, status=None).returncode != 0

    def test_violations_show_on_a_jvm(self):
        cases = [CASES / sample for sample in SAMPLES]
        if os.environ.get("BOHNE_REPRODUCE") == "all":
            violated = re.compile(rb"^// expect \S+ violated", re.M)
            cases = [
                case
                for case in sorted(CASES.glob("*/*.java"))
                if violated.search(case.read_bytes())
            ]
        programs = []
        for number, case in enumerate(cases):
            for example in self.reproducers(self.write(f"{number}/{case.name}", case.read_bytes())):
                if "reproducer" in example:
                    programs.append(Path(example["reproducer"]))
                else:
                    self.assertTrue(example["no_reproducer"])
                    self.assertNotIn(case, [CASES / sample for sample in SAMPLES])
        # One that waits for an end may halt its JVM.
        endless = [each for each in programs if "  expectNoEnd();" in each.read_text()]
        outputs = run_programs(self, [each for each in programs if each not in endless])
        for program in endless:
            outputs |= run_programs(self, [program], status=None)
        self.assertGreater(len(programs), len(cases))
        refused = set()
        for program in programs:
            if " error: " in outputs[program] and self.javac_refuses(program.parent):
                self.assertIn("BOHNE_REPRODUCE", os.environ, outputs[program])
                refused.add(program.parent)
            if program.parent in refused:
                continue
            with self.subTest(program.name):
                self.assertRegex(outputs[program], r"\AReproduced: ")

    def test_the_program_fails_until_the_method_is_mended(self):
        source = """package counting; public class Counter { private static int n;
            public static int erhöhe(int by)
            /*: ensures "result = by + 1 (* \\u000a \\ é *) | False" */
            { return by + %d; } }"""
        path = self.write("my sources/Counter.java", source % 2)
        (example,) = self.reproducers(path)
        program = Path(example["reproducer"])
        javac = [
            require("javac"),
            "-J-XX:TieredStopAtLevel=1",
            "-encoding",
            "UTF-8",
            "-d",
            "classes",
        ]
        self.command(*javac, path, program)
        shown = self.command(require("java"), "-cp", "classes", program.stem, status=1).stdout
        self.assertIn(
            "Reproduced: this is false: the postcondition on line 3: result = by + 1", shown
        )
        self.assertIn("\\u000a \\ ", shown)
        self.write("my sources/Counter.java", source % 1)
        self.command(*javac, path)
        self.assertIn("Not reproduced", self.command("java", "-cp", "classes", program.stem).stdout)

    def test_what_a_jvm_cannot_show_gets_a_reason(self):
        case = self.folder / "GhostSets.java"
        shutil.copy(CASES / "failures" / case.name, case)
        self.assertIn("ghost state", self.reproducers(case)[0]["no_reproducer"])

    def test_a_method_that_only_super_calls_gets_a_reason(self):
        case = self.write("Overridden.java", (CASES / "jml" / "Overridden.java").read_bytes())
        self.assertIn("`super`", self.reproducers(case)[0]["no_reproducer"])

    def test_a_model_method_gets_a_reason(self):
        source = "class M { //@ ensures \\result > 0;\n //@ static model int f() { return 0; }\n }"
        (example,) = self.reproducers(self.write("M.java", source))
        self.assertIn("model method", example["no_reproducer"])

    def test_a_record_gets_a_reason(self):
        source = "record R(int x) { int inverse() { return 1 / x; } }"
        (example,) = self.reproducers(self.write("R.java", source))
        self.assertIn("record", example["no_reproducer"])

    def test_a_local_class_is_found_under_the_name_that_javac_gives_it(self):
        source = """class L { static int f(int n) {
            class Local { int zero; } return n / new Local().zero; } }"""
        program = Path(self.reproducers(self.write("L.java", source))[0]["reproducer"])
        self.assertRegex(run_programs(self, [program])[program], r"\AReproduced: ")

    def test_a_lambda_needs_no_class_in_the_reproducer(self):
        source = """class L { static int f(String text) {
            java.util.function.IntSupplier length = text::length; return length.getAsInt(); } }"""
        program = Path(self.reproducers(self.write("L.java", source))[0]["reproducer"])
        self.assertRegex(run_programs(self, [program])[program], r"\AReproduced: ")

    def test_a_dropped_object_cannot_be_shown(self):
        source = """class A { public static void f()
            /*: ensures "Object.alloc = old Object.alloc" */ { new A(); } }"""
        (example,) = self.reproducers(self.write("A.java", source))
        self.assertIn("nothing holds", example["no_reproducer"])

    def test_a_folder_that_cannot_be_made(self):
        source = self.write("A.java", "class A { public static int f(int x) { return 1 / x; } }")
        done = self.bohne(source, "--reproduce", source / "inside", status=None)
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("inside", done.stdout + done.stderr)
