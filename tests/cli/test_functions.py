"""What a formula takes a method to compute, against runs of that method."""

import json
import re

from harness import ROOT, BohneTest

# Each line has a result type, parameters and a body, in which F is the method itself.
FUNCTIONS = re.findall(r"(\w+) \((.*?)\) (.*)", (ROOT / "tests/cli/functions.txt").read_text())

# If the call returns, the formula must say so and give its value; if it throws, it must not.
CHECK = """
    private static {type} f{number}({parameters}) {{ {body} }}
    static void check{number}({parameters}) {{
        //: ghost specvar returns :: bool = "f{number} {first} x = f{number} {first} x";
        {type} value;
        try {{
            value = f{number}({first}, x);
        }} catch (RuntimeException e) {{
            //: assert "~returns";
            return;
        }}
        //: assert "value {relation} f{number} {first} x";
    }}
"""


class Meanings(BohneTest):
    def assert_verdicts(self, relation, expected):
        methods = [
            CHECK.format(
                type=result,
                number=number,
                parameters=parameters,
                first=parameters.split(",")[0].split()[-1],
                body=body.replace("F(", f"f{number}("),
                relation=relation,
            )
            for number, (result, parameters, body) in enumerate(FUNCTIONS)
        ]
        source = "class Node { int key; Node next, other; }\nclass T {" + "".join(methods) + "}\n"
        chosen = [f"--method=T.check{number}" for number in range(len(FUNCTIONS))]
        flags = ["--format", "json", "--no-cache", "--disable", "proof", "--jobs", "1"]
        done = self.bohne("verify", *flags, *chosen, self.write("T.java", source), status=None)
        results = json.loads(done.stdout)["methods"]
        self.assertEqual(len(results), len(FUNCTIONS))
        for function, result in zip(FUNCTIONS, results):
            with self.subTest(function[2]):
                self.assertEqual(result["verdict"], expected, result["reason"])

    def test_no_run_contradicts_the_meaning(self):
        self.assert_verdicts("=", "unknown")

    def test_the_meaning_is_evaluated(self):
        self.assert_verdicts("~=", "violated")
