"""The VS Code extension, with stand-ins for the editor and its client library."""

import json
import re

from harness import BOHNE, EXAMPLES, ROOT, BohneTest, require

EXTENSION = ROOT / "editors" / "vscode"
MANIFEST = json.loads((EXTENSION / "package.json").read_text())

EDITOR = """
const settings = JSON.parse(process.argv[2]);
exports.workspace = {
  getConfiguration: (section) => ({ get: (key) => settings[`${section}.${key}`] }),
  onDidChangeConfiguration: () => ({}),
};
exports.window = { showErrorMessage: console.log };
"""
CLIENT = """
exports.LanguageClient = class {
  constructor(id, name, server) { this.server = server; }
  async start() {
    const input = [{ id: 1, method: "initialize" }, { id: 2, method: "shutdown" }]
      .map((message) => JSON.stringify(message))
      .map((body) => `Content-Length: ${body.length}\\r\\n\\r\\n${body}`).join("");
    const { command, args } = this.server;
    process.stdout.write(require("child_process").execFileSync(command, args, { input }));
  }
};
"""


class Extension(BohneTest):
    def activate(self, **changed):
        self.write("modules/vscode.js", EDITOR)
        self.write("modules/vscode-languageclient/node.js", CLIENT)
        self.environment["NODE_PATH"] = str(self.folder / "modules")
        main = self.write("extension.js", (EXTENSION / MANIFEST["main"]).read_text())
        declared = MANIFEST["contributes"]["configuration"]["properties"]
        settings = {name: setting["default"] for name, setting in declared.items()}
        settings.update({f"bohne.{name}": value for name, value in changed.items()})
        script = "require(process.argv[1]).activate({ subscriptions: [] })"
        node = require("node", installed=True)
        return self.command(node, "-e", script, main, json.dumps(settings)).stdout

    def test_it_starts_the_server(self):
        self.assertIn('"hoverProvider":true', self.activate(path=BOHNE, arguments=["--no-cache"]))

    def test_it_says_when_the_program_is_missing(self):
        self.assertIn("set bohne.path", self.activate(path=str(self.folder / "absent")))

    def test_the_grammar_knows_every_word_that_opens_a_clause_in_the_examples(self):
        (entry,) = MANIFEST["contributes"]["grammars"]
        grammar = json.loads((EXTENSION / entry["path"]).read_text())
        self.assertEqual(grammar["scopeName"], entry["scopeName"])
        rules = grammar["repository"]["item"]["patterns"]
        known = "|".join(rule["match"] for rule in rules if "match" in rule)
        text = "".join(path.read_text() for path in EXAMPLES.glob("*.java"))
        block = grammar["patterns"][0]
        bodies = re.findall(f"(?s){block['begin']}(.*?){block['end']}", text)
        outside_formulas = re.sub(r'"[^"]*"', '""', "\n".join(bodies))
        words = set(re.findall(r"(?m)^\s*([a-z]\w*)", outside_formulas))
        self.assertIn("ensures", words)
        self.assertEqual({word for word in words if not re.fullmatch(known, word)}, set())
