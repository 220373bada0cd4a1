"""A real Neovim, headless, takes a method from violated to verified and annotated."""

import json
from pathlib import Path

from harness import BOHNE, EXAMPLES, ROOT, BohneTest, require


class Neovim(BohneTest):
    def test_an_editing_session(self):
        nvim = require("nvim", installed=True)
        text = (EXAMPLES / "BuggyInsert.java").read_text()
        self.write("BuggyInsert.java", text.replace("/*: requires", "/* é → 🫘 */ /*: requires"))
        self.environment.update(
            BOHNE=BOHNE,
            BOHNE_PLUGIN=str(ROOT / "editors/neovim/bohne.lua"),
            XDG_DATA_HOME=str(self.folder),
            XDG_STATE_HOME=str(self.folder),
        )
        session = Path(__file__).with_name("neovim_session.lua")
        self.command(nvim, "--headless", "-u", "NONE", "-i", "NONE", "-n", "-S", session)
        seen = json.loads((self.folder / "seen.json").read_text())

        self.assertRegex(seen["buggy_lens"], "^✗ violated")
        self.assertRegex(seen["violation_line"], "ensures|invariant")
        related = seen["violation"]["user_data"]["lsp"]["relatedInformation"]
        steps = [step["message"] for step in related]
        self.assertIn("on entry", steps[0])
        self.assertTrue(any("prev.next = n" in step for step in steps), steps)

        self.assertEqual(seen["mended_lens"], "✓ verified")
        self.assertEqual(seen["errors_after_mending"], 0)
        self.assertEqual(seen["definition"], "content :: objset;")
        self.assertEqual(seen["underlined"], "contnet")

        (method,) = self.report("Mended.java", "--method", "BuggyInsert.insert")["methods"]
        for clause in method["invariants"][0]["clauses"]:
            self.assertIn(clause, seen["hover"])
        self.assertIn("curr", seen["hover"])
        annotated = (self.folder / "Annotated.java").read_text()
        self.assertEqual(annotated, self.bohne("annotate", "Mended.java").stdout)
        self.bohne("--no-infer", "Annotated.java")
