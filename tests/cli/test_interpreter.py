"""The interpreter against a JVM, on random programs. BOHNE_PROGRAMS sets how many."""

import os
import re

from harness import BohneTest
from jvm import run_programs
from random_java import program

PROGRAMS = int(os.environ.get("BOHNE_PROGRAMS", "60"))
BATCH = 100

EXCEPTIONS = {
    "null-dereference": "NullPointerException",
    "array-bounds": "ArrayIndexOutOfBoundsException",
    "array-size": "NegativeArraySizeException",
    "division-by-zero": "ArithmeticException",
    "cast": "ClassCastException",
    "exception": "IllegalStateException",
}


class AgainstJvm(BohneTest):
    def ending(self, method):
        """What the method returned or threw; None if the interpreter gave the run up."""
        example = method["counterexample"]
        kind = example["failure"]["kind"] if example else None
        if kind == "postcondition":
            return re.findall(r"result = (-?\d+)", "\n".join(example["failure_drawing"]))[0]
        return EXCEPTIONS.get(kind)

    def test_every_run_ends_as_on_the_jvm(self):
        batches = [
            range(first, min(first + BATCH, PROGRAMS)) for first in range(0, PROGRAMS, BATCH)
        ]
        sources = [self.write(f"{seeds.start}/Programs.java", program(seeds)) for seeds in batches]
        outputs = run_programs(self, sources)
        endings = []
        for seeds, source in zip(batches, sources):
            self.assertRegex(outputs[source], r"\A(m\d+ \S+\n)+\Z")
            expected = dict(line.split() for line in outputs[source].splitlines())
            names = [f"--method=Programs.m{seed}" for seed in seeds]
            report = self.report(
                source, "--no-cache", "--check-overflow", "--timeout=10", *names, status=1
            )
            for method in report["methods"]:
                name = method["name"].split(".")[1]
                self.assertNotEqual(method["verdict"], "verified", name)
                if ending := self.ending(method):
                    self.assertEqual(ending, expected[name], name)
                    endings.append(ending)
        thrown = sum(ending in EXCEPTIONS.values() for ending in endings)
        print(f"{len(endings)} of {PROGRAMS} runs compared; {thrown} end in an exception")
        self.assertGreater(len(endings), 0.9 * PROGRAMS)
        self.assertTrue(0.05 * PROGRAMS < thrown < 0.6 * PROGRAMS, thrown)
