"""javac is the judge of what each name, call, choice, cast and constant means."""

from __future__ import annotations

import sys
from pathlib import Path

from harness import BOHNE, CASES, EXAMPLES, ROOT, BohneTest, require

TOOL = Path(BOHNE).with_name("resolutions")


class Judge(BohneTest):
    def judge(self, *words: str | Path, status: int = 0) -> dict[str, int]:
        require("javac")
        done = self.command(sys.executable, ROOT / "tests/judge/compare.py", *words, status=status)
        rows = (line.rsplit(": ", 1) for line in done.stdout.splitlines())
        return {what: int(count) for what, count in rows if count.isdigit()}

    def test_the_cases(self) -> None:
        files = [*CASES.rglob("*.java"), *EXAMPLES.glob("*.java")]
        counts = self.judge(
            "--tool", TOOL, *sorted(f for f in files if b"// expect error" not in f.read_bytes())
        )
        self.assertGreater(counts["calls compared"], 500)
        self.assertGreater(counts["names compared"], 5000)

    def test_generated_programs(self) -> None:
        counts = self.judge("--tool", TOOL, "--programs", "40")
        for what in ("calls", "choices", "casts", "constants", "names"):
            self.assertGreater(counts[f"{what} compared"], 50)
            self.assertLess(counts.get(f"{what} refused", 0), counts[f"{what} compared"] / 10)

    def test_a_wrong_answer_is_noticed(self) -> None:
        source = self.write(
            "A.java", "class A { int k = 2; void f(int x) {} void f(long x) { f(k + 3 * 4); } }"
        )
        edits = "s/(int;)/(long;)/; s/field .A/field .B/; s/int 12/int 13/"
        liar = self.write("liar", f'#!/bin/sh\n"{TOOL}" "$@" | sed "{edits}"\n')
        liar.chmod(0o755)
        self.assertEqual(self.judge("--tool", liar, source, status=1)["disagreements"], 3)
