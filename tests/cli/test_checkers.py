"""The project's own checks must be able to fail."""

import json

from harness import ROOT, BohneTest

RUNNER = ROOT / "tests" / "run_cases.py"
LAYERS = ROOT / "scripts" / "check_layers.py"


class CaseRunner(BohneTest):
    def judge(self, expect, verdict, exit_code, limits="", kind="frame", proof=None):
        method = {
            "name": "C.m",
            "signature": "C.m()",
            "verdict": verdict,
            "reason": "time ran out",
            "counterexample": {"objects": []},
            "obligations": [{"kind": kind, "status": "violated"}],
        }
        report = json.dumps({"diagnostics": [], "methods": [method]})
        script = f"echo '{report}'; exit {exit_code}"
        if proof:
            alone = json.dumps({"diagnostics": [], "methods": [{**method, "verdict": proof}]})
            status = 0 if proof == "verified" else 3
            script = (
                f"case $* in *'--disable search'*) echo '{alone}'; exit {status};; esac\n{script}"
            )
        fake = self.write("fake", f"#!/bin/sh\n{script}\n")
        fake.chmod(0o755)
        case = self.write("C.java", f"{expect}\nclass C {{}}\n")
        table = self.write("limits.txt", limits)
        return self.command(RUNNER, case, "--bohne", fake, "--limits", table, status=None)

    def test_a_right_verdict_passes(self):
        self.assertEqual(self.judge("// expect C.m verified", "verified", 0).returncode, 0)
        self.assertEqual(self.judge("// expect C.m violated a|frame", "violated", 1).returncode, 0)
        self.assertEqual(self.judge("// expect C.m unproved", "unknown", 3).returncode, 0)

    def test_a_proof_that_the_search_hides_fails(self):
        for expect in ("// expect C.m violated", "// expect C.m unproved"):
            self.assertEqual(self.judge(expect, "violated", 1, proof="unknown").returncode, 0)
            done = self.judge(expect, "violated", 1, proof="verified")
            self.assertEqual(done.returncode, 1)
            self.assertIn("verified without the search", done.stdout)

    def test_unsupported_passes_only_where_the_case_allows_it(self):
        for expect, status in (("unproved", 1), ("unproved|unsupported", 0)):
            done = self.judge(f"// expect C.m {expect}", "unsupported", 3)
            self.assertEqual(done.returncode, status, expect)

    def test_a_wrong_verdict_fails_even_as_a_known_limit(self):
        for expect in ("violated", "vacuous", "unproved"):
            done = self.judge(f"// expect C.m {expect}", "verified", 0, "C.java C.m hard")
            self.assertEqual(done.returncode, 1)
            self.assertIn("WRONG", done.stdout)

    def test_an_undecided_verdict_passes_only_with_a_reason(self):
        for limits, status in (("", 1), ("C.java C.m", 1), ("C.java C.m needs induction", 0)):
            done = self.judge("// expect C.m verified", "unknown", 3, limits)
            self.assertEqual(done.returncode, status, limits)

    def test_anything_else_amiss_fails(self):
        for expect, verdict, exit_code in (
            ("// expect C.m violated assertion", "violated", 1),
            ("// expect C.m verified", "verified", 4),
            ("// expect C.m violated", "violated", 0),
            ("// expect C.other verified", "verified", 0),
            ("// expect C.m verifed", "verified", 0),
            ("// expect error 1", "verified", 0),
            ("// nothing", "verified", 0),
        ):
            done = self.judge(expect, verdict, exit_code)
            self.assertRegex(done.stdout, "^(WRONG|UNDECIDED)")
            self.assertEqual(done.returncode, 1, expect)


class Layers(BohneTest):
    def test_includes_may_point_down(self):
        self.write("src/ir/a.c", '#include "base/arena.h"\n#include <sys/types.h>\n')
        self.command(LAYERS, "src")

    def test_includes_may_not_point_up_or_across(self):
        for include in ('"infer/infer.h"', '"prove/prove.h"', "<cli/x.h>", '"base/../cli/x.h"'):
            self.write("src/ir/a.c", f"#include {include}\n")
            self.assertIn("src/ir/a.c:1:", self.command(LAYERS, "src", status=1).stdout)
