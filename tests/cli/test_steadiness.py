"""The same program gives the same search, however it is laid out and whatever stands beside it."""

import re

from harness import CASES, BohneTest

UNRELATED = """\
class Bystander {
    Bystander link;
    int count;
    /*: invariant "link ~= null --> (ALL j. 3 <= j & j < 7 --> count + 1 ~= 2 * j - 1)"; */
    int sum(int n) /*: ensures "0 <= result & result < 5 * n + 4 + 1 + 2" */ { return 0; }
}
"""

METHODS = (
    ("paper/SortedList.java", "SortedList.insert", {"prev": "zPrev", "curr": "aCurr"}),
    ("arrays/Shifted.java", "Shifted.reverse", {"a": "zArray", "t": "aKept"}),
)


def renamed(text: str, names: dict[str, str]) -> str:
    return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), text)


class SteadinessTest(BohneTest):
    def search(self, name, source, method, *options):
        path = self.folder / name.split("/")[1]
        path.write_bytes(source.encode())
        words = (path, "--method", method, "--no-cache", "--timeout", "500", *options)
        (result,) = self.report(*words)["methods"]
        del result["stats"]["prover_seconds"], result["stats"]["peak_megabytes"]
        return result["stats"], [invariant["formula"] for invariant in result["invariants"]]

    def test_layout_names_and_other_classes_change_nothing(self):
        for name, method, names in METHODS:
            source = (CASES / name).read_text()
            counters, invariants = self.search(name, source, method)
            self.assertGreater(counters["refinements"], 3)
            spread = "\n" * 17 + source.replace(" {\n", " { // a remark\n\n").replace("\n", "\r\n")
            for kind, variant in (("layout", spread), ("other class", UNRELATED + source)):
                with self.subTest(method=method, variant=kind):
                    self.assertEqual(self.search(name, variant, method), (counters, invariants))
            with self.subTest(method=method, variant="names"):
                self.assertNotEqual(renamed(source, names), source)
                self.assertEqual(
                    self.search(name, renamed(source, names), method),
                    (counters, [renamed(invariant, names) for invariant in invariants]),
                )

    def test_another_seed_gives_another_search(self):
        name, method, _ = METHODS[0]
        source = (CASES / name).read_text()
        first = self.search(name, source, method, "--seed", "1")
        self.assertEqual(first, self.search(name, source, method, "--seed", "1"))
        self.assertNotEqual(first[0], self.search(name, source, method, "--seed", "2")[0])

    def test_a_drawing_does_not_change_the_invariant(self):
        name, method, _ = METHODS[0]
        source = (CASES / name).read_text()
        plain = self.search(name, source, method)
        drawn = self.search(name, source, method, "--draw-tree", "trees")
        self.assertEqual(drawn[1], plain[1])
        self.assertEqual(drawn[0]["refinements"], plain[0]["refinements"])

    def test_the_guarded_commands_are_printed_even_if_the_proof_is_in_the_cache(self):
        words = (CASES / "paper" / "SortedList.java", "--method", "SortedList.insert")
        self.assertEqual(self.bohne(*words).stderr, "")
        printed = self.bohne(*words, "--print-commands").stderr
        for line in ("  the entry:", "    to the return point:", "      prev := curr"):
            self.assertIn(line, printed.splitlines())
