"""Findings that do not fail a run: --baseline, and bohne-ignore comments."""

import json

from harness import BohneTest

OLD = "    public static int old(int a, int b) { return a / b; }\n"
NEW = "    public static int fresh(int a, int b) { return a % b; }\n"


def wrap(*members):
    return "class A {\n" + "".join(members) + "}\n"


class Baseline(BohneTest):
    def setUp(self):
        super().setUp()
        self.write("A.java", wrap(OLD))
        self.write("old.json", json.dumps(self.report("A.java", status=1)))

    def states(self, file, status):
        report = self.report(file, "--baseline", "old.json", status=status)
        return [(method["verdict"], method["baseline"]) for method in report["methods"]]

    def test_an_old_finding_may_move(self):
        self.write("moved/B.java", "\n\n" + wrap(OLD.replace("a / b", "a/b").replace("{", "{\n")))
        self.assertEqual(self.states("moved", 0), [("violated", "unchanged")])
        self.assertIn("in the baseline", self.bohne("moved", "--baseline", "old.json").stdout)

    def test_a_new_finding_fails(self):
        self.write("A.java", wrap(NEW, OLD))
        self.assertEqual(self.states("A.java", 1), [("violated", "new"), ("violated", "unchanged")])
        self.write("A.java", wrap(OLD.replace("return a / b", "return new int[a].length")))
        self.assertEqual(self.states("A.java", 1), [("violated", "new")])

    def test_merge_takes_it(self):
        self.bohne("merge", "old.json", status=1)
        self.bohne("merge", "old.json", "--baseline", "old.json")

    def test_a_baseline_that_is_none_is_an_error(self):
        self.write("old.json", "[]")
        done = self.bohne("A.java", "--baseline", "old.json", status=2)
        self.assertIn("old.json is not a report", done.stderr)


class Silence(BohneTest):
    COMMENT = "bohne-ignore division-by-zero: callers check b"

    def test_where_the_comment_may_stand(self):
        for member in [
            f"// {self.COMMENT}\n// another comment\n{OLD}",
            OLD.replace("}\n", f"}} // {self.COMMENT}\n"),
            OLD.replace("{", f"{{\n/* {self.COMMENT} */\n"),
        ]:
            self.write("A.java", wrap(member))
            (method,) = self.report("A.java")["methods"]
            self.assertEqual(
                (method["verdict"], method["silenced"]), ("violated", "callers check b")
            )
        (run,) = json.loads(self.bohne("A.java", "--format", "sarif").stdout)["runs"]
        self.assertEqual(run["results"][0]["suppressions"][0]["justification"], "callers check b")

    def test_it_silences_one_finding_only(self):
        for members in [
            (f"// {self.COMMENT}\n", OLD, NEW),
            ("// bohne-ignore cast: another kind\n", OLD),
            (OLD.replace("return", f'String s = "// {self.COMMENT}"; return'),),
        ]:
            self.bohne(self.write("A.java", wrap(*members)), status=1)

    def test_it_needs_a_kind_and_a_reason(self):
        for comment, message in [("cast", "say why"), ("all: why not", "not 'all'")]:
            self.write("A.java", wrap(f"// bohne-ignore {comment}\n", OLD))
            self.assertRegex(self.bohne("A.java", status=2).stderr, f"A.java:2:1: .*{message}")
