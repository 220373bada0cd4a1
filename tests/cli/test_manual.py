"""The manual's links lead somewhere, and the demo does what the README says."""

import re

from harness import BOHNE, EXAMPLES, ROOT, BohneTest

README = ROOT / "README.md"
PAGES = sorted((ROOT / "docs").rglob("*.md"))


def links_of(page):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text())
    targets = re.findall(r"\]\((?!https?:)([^)#]+)[^)]*\)", prose)
    return {(page.parent / target).resolve() for target in targets}


class Manual(BohneTest):
    def test_every_link_leads_to_a_file(self):
        for page in [README, *PAGES]:
            self.assertEqual([link for link in links_of(page) if not link.exists()], [], page)

    def test_the_readme_leads_to_every_page(self):
        self.assertEqual(set(PAGES) - links_of(README), set())

    def test_the_architecture_names_real_files(self):
        names = re.findall(r"`([a-z]+/\S*)`", (ROOT / "docs/internals/architecture.md").read_text())
        self.assertIn("infer/heaps/reach.c", names)
        for name in set(names) - {"src/"}:
            self.assertTrue(any((ROOT / "src").rglob(name.rstrip("/"))), name)

    def test_the_readme_quotes_the_example(self):
        (quoted,) = re.findall(r"(?s)```java\n(.*?)```", README.read_text())
        example = (EXAMPLES / "Largest.java").read_text()
        self.assertIn(" ".join(quoted.split()), " ".join(example.split()))

    def test_the_demo_scans_two_classes_verifies_seven_and_ends_with_a_counterexample(self):
        (self.folder / "examples").symlink_to(EXAMPLES)
        output = self.command(ROOT / "scripts/demo", BOHNE).stdout
        scan = output[: output.index("These seven")]
        self.assertIn("ArrayStack: conditional", scan)
        self.assertIn("TicketQueue.take: violated", scan)
        self.assertEqual(len(re.findall(r"(?m)^(\d+) methods?: \1 verified$", output)), 7, output)
        self.assertIn("content lacks", output[output.index("BuggyInsert.insert: violated") :])
