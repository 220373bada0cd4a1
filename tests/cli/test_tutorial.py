"""Follows docs/tutorial.md as a reader would."""

import re
import shlex

from harness import ROOT, BohneTest

BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def headlines(output):
    """The verdicts and the summary, without their times."""
    lines = re.findall(r"^(?:\w+\.java:|\d+ method).*", output, flags=re.MULTILINE)
    return [re.sub(r" \([^()]*\d s[^()]*\)$", "", line) for line in lines]


def side(diff, sign):
    return "".join(line[1:] + "\n" for line in diff.splitlines() if line[:1] in ("", " ", sign))


class Tutorial(BohneTest):
    def save(self, java):
        self.write(re.findall(r"public class (\w+)", java)[0] + ".java", java)

    def edit(self, diff):
        before, after = side(diff, "-"), side(diff, "+")
        paths = [path for path in self.folder.glob("*.java") if before in path.read_text()]
        self.assertEqual(len(paths), 1, diff)
        paths[0].write_text(paths[0].read_text().replace(before, after))

    def type_in(self, session):
        for exchange in re.split(r"^\$ bohne ", session, flags=re.MULTILINE)[1:]:
            command, _, shown = exchange.partition("\n")
            result = self.bohne(*shlex.split(command), status=1 if ": violated" in shown else 0)
            self.assertEqual(headlines(result.stdout), headlines(shown), command)

    def test_each_command_prints_the_verdicts_that_are_shown(self):
        steps = {"java": self.save, "diff": self.edit, "console": self.type_in}
        blocks = BLOCK.findall((ROOT / "docs" / "tutorial.md").read_text())
        self.assertEqual({kind for kind, _ in blocks}, set(steps))
        for kind, text in blocks:
            steps[kind](text)
