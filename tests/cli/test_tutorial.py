"""Follows the tutorials as a reader would, and verifies the example that they lead to."""

import re
import shlex

from harness import EXAMPLES, BohneTest, manual_page

BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def headlines(output):
    """The verdicts and the summary. Line numbers move with the invariants that annotate writes."""
    verdicts = re.findall(r"^\w+\.java:\d+: (\S+: \w+)", output, flags=re.MULTILINE)
    return verdicts + re.findall(r"^\d+ methods?: .*", output, flags=re.MULTILINE)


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

    def test_from_a_scan_to_a_contract(self):
        self.follow("tutorial.md")

    def test_a_list_as_a_set(self):
        self.follow("tutorial-lists.md")

    def follow(self, page):
        steps = {"java": self.save, "diff": self.edit, "console": self.type_in}
        blocks = BLOCK.findall(manual_page(page))
        self.assertEqual({kind for kind, _ in blocks}, set(steps))
        for kind, text in blocks:
            steps[kind](text)


class LinkedListExample(BohneTest):
    def test_every_method_is_verified(self):
        methods = self.report(EXAMPLES / "LinkedList.java", "--timeout", "300")["methods"]
        self.assertEqual([method["verdict"] for method in methods], ["verified"] * 12)

    def test_a_forgotten_back_link_is_found(self):
        text = (EXAMPLES / "LinkedList.java").read_text().replace("after.prev = before;", "")
        path = self.write("LinkedList.java", text)
        methods = self.report(path, "--method", "LinkedList.removeFirst", status=1)["methods"]
        self.assertEqual(methods[0]["verdict"], "violated")
