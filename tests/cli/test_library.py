"""The models of the library against the JDK, on random calls. BOHNE_PROGRAMS sets how many."""

import os

from harness import BohneTest
from jvm import run_programs
from random_calls import SUBJECTS, sequence

SEEDS = range(int(os.environ.get("BOHNE_PROGRAMS", len(SUBJECTS))))


def source(methods):
    return "import java.util.*;\npublic class Calls {\n" + "\n".join(methods) + "\n}\n"


class AgainstJdk(BohneTest):
    def observed(self, length):
        """The JDK's `r` after each call of each sequence."""
        methods = []
        for seed in SEEDS:
            start, *calls = sequence(seed, length)
            body = "".join(f'{call} System.out.print(r + " ");\n' for call in calls)
            methods.append(f"static void m{seed}() {{ {start}\n{body} System.out.println(); }}")
        methods.append("public static void run() {" + "".join(f"m{s}();" for s in SEEDS) + "}")
        path = self.write("jdk/Calls.java", source(methods))
        lines = run_programs(self, [path])[path].splitlines()
        self.assertEqual(len(lines), len(SEEDS), lines)
        return [line.split() for line in lines]

    def judged(self, length, check, *flags):
        """The report on methods that check each `r`, and fail if they get to their end."""
        methods = []
        for seed, values in zip(SEEDS, self.observed(length)):
            start, *calls = sequence(seed, length)
            body = "".join(f"{call} {check.format(r)}\n" for call, r in zip(calls, values))
            methods.append(f"static void m{seed}() {{ {start}\n{body} assert false; }}")
        path = self.write("Calls.java", source(methods))
        names = [f"--method=Calls.m{seed}" for seed in SEEDS]
        methods = self.report(path, "--no-cache", *names, *flags, status=None)["methods"]
        self.assertEqual(len(methods), len(SEEDS))
        return methods, path.read_text().splitlines()

    def test_a_run_gives_what_the_jdk_gives(self):
        methods, lines = self.judged(8, "assert r == {};", "--timeout=2")
        failures = [m["counterexample"]["failure"] for m in methods if m["counterexample"]]
        wrong = [lines[f["line"] - 1] for f in failures if f["text"] != "false"]
        self.assertEqual([line.split(" catch")[0] + line.split("}")[-1] for line in wrong], [])
        print(f"{len(failures)} of {len(SEEDS)} runs got to their end")
        self.assertGreater(len(failures), 0.6 * len(SEEDS))

    def test_no_proof_excludes_what_the_jdk_does(self):
        methods, _ = self.judged(3, "if (r != {}) return;", "--timeout=1", "--disable=search")
        self.assertEqual(
            [m["name"] for m in methods if m["verdict"] in ("verified", "vacuous")], []
        )
