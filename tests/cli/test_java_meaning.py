"""The assertions in tests/cases/meaning are true on a JVM, and their negations have no proof."""

import re
import unittest

from harness import CASES, BohneTest, require

FILES = sorted((CASES / "meaning").glob("*.java"))
EXPECTED = re.compile(r"^// expect (\S+) verified$", re.MULTILINE)


class JavaMeaning(BohneTest):
    def test_the_assertions_hold_on_a_jvm(self):
        names = [name for file in FILES for name in EXPECTED.findall(file.read_text())]
        calls = " ".join(f"{name}();" for name in names)
        main = self.write(
            "Main.java",
            f"class Main {{ public static void main(String[] words) {{ {calls}"
            " boolean checks = false; assert checks = true; System.out.print(checks); } }",
        )
        self.command(require("javac"), "-d", ".", main, *FILES)
        self.assertEqual(self.command(require("java"), "-ea", "Main").stdout, "true")

    def test_the_negated_assertions_are_not_verified(self):
        for file in FILES:
            text = file.read_text()
            negated = re.sub(r"^( +)assert ([^;]*);", r"\1assert !(\2);", text, flags=re.MULTILINE)
            path = self.write(file.name, negated)
            for part, status in (("proof", 1), ("search", 3)):
                report = self.report(path, "--disable", part, "--timeout", "20", status=status)
                verdicts = {method["name"]: method["verdict"] for method in report["methods"]}
                for name in EXPECTED.findall(text):
                    with self.subTest(name, without=part):
                        self.assertIn(verdicts[name], ["violated", "unknown"])


if __name__ == "__main__":
    unittest.main()
