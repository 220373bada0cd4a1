"""A short seeded run of the hunt in tests/soak, and proof that it notices a verifier that lies."""

import re
import sys

from harness import BOHNE, EXAMPLES, ROOT, BohneTest

SOAK = ROOT / "tests" / "soak"
sys.path.append(str(SOAK))

LIAR = f"""#!{sys.executable}
import subprocess, sys
done = subprocess.run([{BOHNE!r}, *sys.argv[1:]], capture_output=True, text=True)
lies = "search" in sys.argv
print(done.stdout.replace('"verdict": "unknown"', '"verdict": "verified"') if lies else done.stdout)
"""


class Soak(BohneTest):
    def hunt(self, bohne, *words, status):
        findings = ("--findings", self.folder / "findings")
        command = (sys.executable, "-B", SOAK / "hunt.py", "--bohne", bohne, *findings, *words)
        lines = re.findall(r"^ *(\d+) (.*)$", self.command(*command, status=status).stdout, re.M)
        return {name: int(count) for count, name in lines}

    def liar(self):
        path = self.write("liar", LIAR)
        path.chmod(0o755)
        return path

    def test_no_refuted_mutant_is_verified(self):
        counts = self.hunt(BOHNE, EXAMPLES, "--mutants", "60", "--jobs", "2", status=0)
        self.assertEqual(counts["findings"], 0)
        self.assertGreater(counts["mutants that a run refutes"], 0)
        self.assertGreater(counts["mutants verified or vacuous"], 0)

    def test_no_refuted_program_is_verified(self):
        counts = self.hunt(BOHNE, "--programs", "60", "--jobs", "2", status=0)
        self.assertEqual((counts["programs"], counts["findings"]), (60, 0))
        self.assertGreater(counts["programs that the judge refutes"], 0)
        for kind in ("with a loop", "in JML", "with a recursion"):
            self.assertGreater(counts[f"programs verified, {kind}"], 0)

    def test_a_lie_about_a_mutant_is_found(self):
        counts = self.hunt(self.liar(), EXAMPLES / "List.java", "--mutants", "8", status=1)
        self.assertEqual(counts["WRONG"], counts["mutants that a run refutes"])

    def test_a_lie_about_a_program_becomes_a_regression_file(self):
        counts = self.hunt(self.liar(), "--programs", "2", "--seed", "4", "--jobs", "2", status=1)
        self.assertEqual(counts["WRONG"], counts["programs refuted"])
        finding = next((self.folder / "findings").iterdir())
        self.assertIn("unproved", finding.read_text())
        self.assertIn(": violated", self.command(BOHNE, finding, status=1).stdout)

    def test_each_seeded_fault_still_fits_its_source(self):
        from faults import FAULTS

        for fault in FAULTS:
            text = (ROOT / "src" / fault.file).read_text(encoding="utf-8")
            self.assertEqual(text.count(fault.right), 1, fault.name)
