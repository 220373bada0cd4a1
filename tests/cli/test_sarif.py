"""--format sarif says what the JSON says, in SARIF 2.1.0's terms."""

import json

from harness import EXAMPLES, BohneTest

BUGGY = (EXAMPLES / "BuggyInsert.java").read_text()
MIXED = """class Mixed {
    static int good(int k) /*: ensures "result = k" */ { return k; }
    static int bad(int k) /* 🫘 */ /*: ensures "result = k" */ { return 0; }
    static int worse(int k) /*: ensures "result = k" */ { return 0; }
    static void never(int k) /*: requires "k < 0 & k > 0" */ { }
    static Object grid(int k) { return new int[k][k][k][k]; }
}
"""


def place_of(location):
    physical = location["physicalLocation"]
    return physical["artifactLocation"]["uri"], physical["region"]["startLine"]


class Sarif(BohneTest):
    def run_of(self, *words, status=1):
        log = json.loads(self.bohne(*words, "--format", "sarif", status=status).stdout)
        self.assertEqual(log["version"], "2.1.0")
        (run,) = log["runs"]
        rules = run["tool"]["driver"]["rules"]
        for result in run["results"]:
            self.assertEqual(rules[result["ruleIndex"]]["id"], result["ruleId"])
            self.assertRegex(result["partialFingerprints"]["primaryLocationLineHash"], r"^\w+:\d+$")
        for rule in rules:
            self.assertIn(rule["help"]["text"], rule["fullDescription"]["text"])
            self.assertRegex(rule["help"]["text"], r"^[A-Z].*\.$")
        self.assertEqual(run["invocations"][0]["exitCode"], status)
        self.assertEqual(run["invocations"][0]["executionSuccessful"], status != 2)
        return run

    def fingerprints(self, text):
        results = self.run_of(self.write("Mixed.java", text).name)["results"]
        return [result["partialFingerprints"]["bohne/v1"] for result in results]

    def test_each_method_that_is_not_verified_is_a_result(self):
        run = self.run_of(self.write("Mixed.java", MIXED).name)
        found = [(r["ruleId"], r["level"], place_of(r["locations"][0])[1]) for r in run["results"]]
        expected = [("postcondition", "error", 3), ("postcondition", "error", 4)]
        self.assertEqual(found, [*expected, ("vacuous", "error", 5), ("unsupported", "warning", 6)])
        self.assertEqual(run["properties"]["methods"]["verified"], 1)
        self.assertEqual(run["columnKind"], "unicodeCodePoints")
        region = run["results"][0]["locations"][0]["physicalLocation"]["region"]
        line = MIXED.splitlines()[2]
        self.assertEqual(line[region["startColumn"] - 1 : region["endColumn"] - 1], "result = k")

    def test_the_code_flow_is_the_failing_run(self):
        self.write("my src/Büggy#.java", BUGGY)
        (result,) = self.run_of("./my src")["results"]
        method = self.report("my src", status=1)["methods"][-1]
        example = method["counterexample"]
        lines = [step["line"] for step in [method, *example["trace"], example["failure"]]]
        flow = [step["location"] for step in result["codeFlows"][0]["threadFlows"][0]["locations"]]
        uri = "my%20src/B%C3%BCggy%23.java"
        self.assertEqual([place_of(step) for step in flow], [(uri, line) for line in lines])
        self.assertIn("n1{{", flow[0]["message"]["text"])

    def test_fingerprints_differ_and_survive_moved_code(self):
        before = self.fingerprints(MIXED)
        self.assertEqual(len(set(before)), 4)
        self.assertEqual(self.fingerprints("\n\n" + MIXED.replace("    ", "\t")), before)

    def test_errors_are_results_or_notifications(self):
        path = self.write("Broken.java", "class Broken {\n  int x = ;\n}\n")
        (result,) = self.run_of(path, status=2)["results"]
        self.assertEqual(place_of(result["locations"][0]), (path.as_uri(), 2))
        invocation = self.run_of("Absent.java", status=2)["invocations"][0]
        self.assertIn("Absent.java", invocation["toolExecutionNotifications"][0]["message"]["text"])

    def test_merge_gives_the_same_results(self):
        self.write("Mixed.java", MIXED)
        self.write("all.json", json.dumps(self.report("Mixed.java", status=1)))
        merged = self.run_of("merge", "all.json")
        self.assertEqual(merged["results"], self.run_of("Mixed.java")["results"])
