"""--shard, merge, and the bench's tables."""

import json
import sys

from harness import BOHNE, ROOT, BohneTest, require
from samples import LIST, MIXED


def without_figures(report):
    for method in report["methods"]:
        del method["seconds"], method["stats"], method["cached"]
    return report


class Shards(BohneTest):
    def setUp(self):
        super().setUp()
        self.write("src/Mixed.java", MIXED)
        self.write("src/Chain.java", LIST)

    def shard(self, part):
        text = self.bohne("src", "--shard", part, "--format", "json", status=None).stdout
        return self.write(part.replace("/", "of") + ".json", text)

    def test_gnu_parallel_gives_the_report_of_one_run(self):
        require("parallel")
        self.environment.update(HOME=str(self.folder), BOHNE=BOHNE)
        shards = """parallel --sshlogin 2/: '"$BOHNE" src --shard {}/3 --format json' ::: 3 2 1"""
        merged = self.command("sh", "-c", f'{shards} | "$BOHNE" merge - --format json', status=1)
        whole = self.report("src", status=1)
        self.assertEqual(len(whole["methods"]), 6)
        self.assertEqual(without_figures(json.loads(merged.stdout)), without_figures(whole))

    def test_a_method_stays_in_its_shard(self):
        def parts():
            return [
                self.bohne("list", "src", "--shard", f"{i}/3").stdout.split() for i in (1, 2, 3)
            ]

        before = parts()
        self.assertEqual(sorted(sum(before, [])), sorted(self.bohne("list", "src").stdout.split()))
        self.assertLess(max(map(len, before)), 6)
        self.write("src/Added.java", "class Added { public void m() { } }")
        self.assertEqual([[name for name in part if name != "Added.m"] for part in parts()], before)

    def test_an_empty_shard_is_no_error(self):
        words = ["src", "--method", "Mixed.twice", "--format", "json", "--shard"]
        files = [self.write(f"{i}.json", self.bohne(*words, f"{i}/2").stdout) for i in (1, 2)]
        self.assertIn("1 method: 1 verified", self.bohne("merge", *files).stdout)

    def test_merge_refuses_what_is_not_the_whole(self):
        first, second, other = self.shard("1/2"), self.shard("2/2"), self.shard("2/3")
        self.assertIn("check fails", self.bohne("merge", second, first, status=1).stdout)
        claim = {"schema": 1, "diagnostics": [], "methods": [{"name": "A.m", "verdict": "fine"}]}
        for files, message in [
            ([first], "shard 2/2 is missing"),
            ([first, first, second], "given twice"),
            ([first, other], "of other sources"),
            ([self.write("cut.json", first.read_text()[:-20]), second], "is not JSON"),
            ([self.write("empty.json", "")], "is not JSON"),
            ([self.write("claim.json", json.dumps(claim))], "is not a report"),
            (["absent.json"], "cannot read"),
        ]:
            report = self.report("merge", *files, status=2)
            self.assertIn(message, report["diagnostics"][0]["message"])
        self.write("src/Mixed.java", MIXED + "\n")
        self.bohne("merge", first, self.shard("2/2"), status=2)


class Bench(BohneTest):
    def test_a_peer_is_timed_in_the_same_run(self):
        self.write(
            "peer", f'#!/bin/sh\ntest -f "$1" && echo "$@" >> "{self.folder}/calls"\n'
        ).chmod(0o755)
        words = ["--bohne", BOHNE, "--only", "peer", "--peer", "./peer", "--repeats", "1"]
        table = self.command(sys.executable, ROOT / "bench" / "bench.py", *words).stdout
        self.assertRegex(table, r"\| `List.reverse` \| [\d.]+ \| [\d.]+ \| \d+ \|")
        calls = (self.folder / "calls").read_text().splitlines()
        self.assertEqual(calls[0], "DLL.java -method DLL.addLast -nobackground -bohne -usedp mona")

    def test_a_procedure_that_grasshopper_fails_on_gives_no_ratio(self):
        self.write("grasshopper.native", '#!/bin/sh\ntest "$3" != merge\n').chmod(0o755)
        words = ["--only", "grasshopper", "--grasshopper", ".", "--repeats", "1"]
        bench = ROOT / "bench" / "bench.py"
        table = self.command(sys.executable, bench, "--bohne", BOHNE, *words).stdout
        self.assertRegex(
            table, r"\| `List.reverse` \| `sl_reverse` \| [\d.]+ \| [\d.]+ \| [\d.]+ \|"
        )
        self.assertRegex(table, r"`SortedMerge.merge` .* \| failed with exit code 1 \| - \|")
        self.assertIn("| geometric mean |  |  |  | - |", table)
        self.assertIn("alike, not the same", table)
