"""The language server, message by message. test_neovim.py has a real editor use it."""

import os
import re
import time
from pathlib import Path

from harness import EXAMPLES, BohneTest
from lsp_client import PATIENCE, Client, document, position_of
from samples import PAIR

GOOD = """class Box {
    static int twice(int k) /*: ensures "result = 2 * k" */ { return k + k; }
}
"""
BAD = GOOD.replace("k + k", "k + 1")
USER = """class User {
    // Other is only talked about here.
    static int four() /*: ensures "result = 4" */ { return Box.twice(2); }
}
"""


class LanguageServer(BohneTest):
    def start(self, *options, **initialize):
        client = Client(self.environment, "--jobs", "1", *options)
        self.addCleanup(client.close)
        self.capabilities = client.request("initialize", initialize)["capabilities"]
        client.notify("initialized")
        return client

    def test_verdicts_follow_the_buffer_and_not_the_disk(self):
        client, path = self.start(), self.write("a b/é/Box.java", BAD)
        client.edit(path, GOOD)
        self.assertEqual(client.verdicts(path), ["✓ verified"])
        self.assertEqual(client.diagnostics(path), [])
        client.edit(path, BAD)
        self.assertEqual(client.verdicts(path), ["✗ violated: the postcondition fails"])
        client.edit(path, GOOD.replace("2 * k", "2 * j"))
        self.assertEqual(client.verdicts(path), [])
        self.assertIn("'j'", client.diagnostics(path)[0]["message"].replace("`", "'"))
        client.notify("textDocument/didClose", document(path))
        self.assertEqual(client.diagnostics(path), [])

    def test_positions_count_utf_16_units(self):
        client, path = self.start(), self.folder / "Box.java"
        for line_end in ("\n", "\r\n"):
            text = BAD.replace("static", "/* é→🫘\ud83e */\tstatic").replace("\n", line_end)
            client.edit(path, text)
            span = client.diagnostics(path)[0]["range"]
            self.assertEqual(span["start"], position_of(text, "result ="))
            self.assertEqual(span["end"], position_of(text, '" */'))
            target = client.about(path, "definition", position=position_of(text, 'k" */'))
            self.assertEqual(target["range"]["start"], position_of(text, "k) /*"))

    def test_the_program_has_the_files_that_a_file_names(self):
        client, user = self.start(), self.write("User.java", USER)
        box = self.write("Box.java", GOOD)
        self.write("Other.java", "this is no Java")
        client.edit(user, USER)
        self.assertEqual(client.verdicts(user), ["✓ verified"])
        client.edit(box, GOOD.replace("2 * k", "2 * j"))
        self.assertEqual(client.verdicts(user), [])
        (error,) = client.diagnostics(user)
        self.assertEqual(error["relatedInformation"][0]["location"]["uri"], box.as_uri())
        client.notify("textDocument/didClose", document(box))
        self.assertEqual(client.verdicts(user), ["✓ verified"])
        box.write_text("class Box {")
        client.notify("workspace/didChangeWatchedFiles", {"changes": [{"uri": box.as_uri()}]})
        self.assertEqual(client.verdicts(user), [])

    def test_imports_are_found_from_the_source_root(self):
        self.write("src/b/Box.java", "package b; public " + GOOD.replace("static", "public static"))
        client, user = self.start(), self.folder / "src/a/User.java"
        user.parent.mkdir()
        for name in ("b.Box", "b.*"):
            client.edit(user, f"package a; import {name}; {USER}")
            self.assertEqual(client.verdicts(user), ["✓ verified"])

    def test_the_program_can_be_configured(self):
        self.write("lib/Boxes.java", GOOD)
        user = self.write("app/User.java", "this is not saved yet")
        options = {"paths": ["app", "lib"]}
        client = self.start(rootUri=self.folder.as_uri(), initializationOptions=options)
        client.edit(user, USER)
        self.assertEqual(client.verdicts(user), ["✓ verified"])

    def test_a_client_without_lenses_gets_hints(self):
        client = self.start(capabilities={"textDocument": {"inlayHint": {}}})
        self.assertIn("inlayHintProvider", self.capabilities)
        client.edit(path := self.folder / "Box.java", GOOD)
        client.verdicts(path, "inlayHint")
        (hint,) = client.about(path, "inlayHint")
        self.assertEqual((hint["label"], hint["position"]["line"]), ("✓ verified", 1))

    def test_a_client_that_can_refresh_is_not_kept_waiting(self):
        client = self.start(capabilities={"workspace": {"codeLens": {"refreshSupport": True}}})
        client.edit(path := self.folder / "Box.java", GOOD)
        client.wait_for(lambda message: message.get("method") == "workspace/codeLens/refresh")
        self.assertEqual(client.verdicts(path), ["✓ verified"])

    def test_a_change_on_disk_is_noticed_with_no_word_from_the_editor(self):
        client, user = self.start(), self.write("User.java", USER)
        client.edit(user, USER)
        self.assertNotIn("✓ verified", client.verdicts(user))
        box = self.write("Box.java", GOOD)
        self.assertEqual(client.verdicts(user), ["✓ verified"])
        box.write_text(GOOD.replace("2 * k", "3 * k").replace("k + k", "3 * k"))
        client.wait_for(lambda message: message.get("params", {}).get("diagnostics"))
        self.assertRegex(client.verdicts(user)[0], "^✗ violated")

    def test_file_watching_is_registered_with_a_client_that_can(self):
        watching = {"didChangeWatchedFiles": {"dynamicRegistration": True}}
        client = self.start(capabilities={"workspace": watching})
        request = client.wait_for(lambda message: "method" in message)
        (registration,) = request["params"]["registrations"]
        self.assertIn({"globPattern": "**/*.java"}, registration["registerOptions"]["watchers"])

    def test_paths_count_under_a_linked_root_and_with_workspace_folders_alone(self):
        self.write("real/lib/Boxes.java", GOOD)
        self.write("real/app/User.java", USER)
        link = self.folder / "link"
        link.symlink_to("real")
        folders = [{"uri": (self.folder / "other").as_uri()}, {"uri": link.as_uri()}]
        for key, root in [("rootUri", link.as_uri()), ("workspaceFolders", folders)]:
            client = self.start(initializationOptions={"paths": ["app", "lib"]}, **{key: root})
            client.edit(user := link / "app/User.java", USER)
            self.assertEqual(client.verdicts(user), ["✓ verified"])

    def test_it_follows_bohne_json(self):
        client, path = self.start(), self.write("src/Box.java", GOOD)
        self.write("bohne.json", '{"integers": "checked"}')
        client.edit(path, GOOD)
        self.assertEqual(client.verdicts(path), ["✗ violated: an integer operation overflows"])
        self.write("bohne.json", '{"integer": "math"}')
        self.assertIn('bohne.json:1: unknown key "integer"', client.diagnostics(path)[0]["message"])

    def apply_action(self, client, path, text, word):
        place = position_of(text, word)
        (action,) = client.about(path, "codeAction", range={"start": place, "end": place})
        lines = text.split("\n")
        for edit in sorted(
            action["edit"]["changes"][path.as_uri()],
            key=lambda edit: [-edit["range"]["start"][key] for key in ("line", "character")],
        ):
            line, at = (edit["range"]["start"][key] for key in ("line", "character"))
            lines[line] = lines[line][:at] + edit["newText"] + lines[line][at:]
        client.edit(path, "\n".join(lines))
        return "\n".join(lines)

    def test_a_file_with_no_annotation_is_scanned(self):
        client, path = self.start(), self.folder / "Pair.java"
        client.edit(path, PAIR.replace("% 2", "% 3"))
        (finding,) = client.diagnostics(path)
        self.assertIn("p.put(0); p.put(0); p.put(0);", finding["message"])
        client.edit(path, PAIR)
        put, get = client.verdicts(path)
        self.assertEqual(put, "✓ verified")
        self.assertRegex(get, "^✓ conditional: requires .*i")
        hover = client.about(path, "hover", position=position_of(PAIR, "put"))
        self.assertRegex(hover["contents"]["value"], r"(?s)class invariant.*next")
        self.assertIn("invariant", self.apply_action(client, path, PAIR, "put"))
        self.assertEqual({title[-10:] for title in client.verdicts(path)}, {"✓ verified"})

    def test_a_suggested_precondition_can_be_written_in(self):
        client, path = self.start(), self.folder / "Box.java"
        member = "    public static int share(int k) { return 6 / k; }\n"
        for marker in ('/*: invariant "True"; */', "//@ static invariant true;"):
            text = f"class Box {{\n{member}{marker}\n}}"
            client.edit(path, text)
            self.assertIn("divisor", "".join(client.verdicts(path)))
            self.assertIn("requires", self.apply_action(client, path, text, "share"))
            self.assertNotIn("violated", "".join(client.verdicts(path)))

    def test_the_words_of_jml_are_completed_and_explained(self):
        client, path = self.start(), self.folder / "A.java"
        text = 'class A { //@ ensures \\res > 0;\n String s = "//@ requires"; }'
        client.edit(path, text)
        items = client.about(path, "completion", position=position_of(text, " > 0"))
        (edit,) = [item["textEdit"] for item in items if item["label"] == "\\result"]
        self.assertEqual(edit["range"]["start"], position_of(text, "\\res"))
        hover = client.about(path, "hover", position=position_of(text, "sures"))
        self.assertIn("when the method returns", hover["contents"]["value"])
        self.assertEqual(client.about(path, "completion", position=position_of(text, "quires")), [])

    def test_an_edit_kills_the_work_on_the_old_text(self):
        marker = self.folder / "prover.pid"
        prover = self.write("prover", f"#!/bin/sh\necho $$ >'{marker}'\nexec sleep 3600\n")
        prover.chmod(0o755)
        client = self.start("--prover", "cvc5", "--smt-command", str(prover), "--timeout", "3600")
        client.edit(path := self.folder / "List.java", (EXAMPLES / "List.java").read_text())
        waiting = client.ask("textDocument/codeLens", document(path))
        client.notify("$/cancelRequest", {"id": waiting})
        self.assertEqual(client.answer_to(waiting)["error"]["code"], -32800)
        self.wait_until(lambda: marker.exists() and marker.read_text().endswith("\n"))
        titles = [lens["command"]["title"] for lens in client.about(path, "codeLens")]
        self.assertIn("checking…", "".join(titles))
        status = Path(f"/proc/{marker.read_text().strip()}/status")
        self.assertIn("sleeping", status.read_text())
        client.edit(path, "class List {")
        self.assertEqual(client.diagnostics(path)[0]["severity"], 1)
        self.wait_until(lambda: "sleeping" not in self.command("cat", status, status=None).stdout)

    def wait_until(self, holds):
        for _ in range(PATIENCE * 20):
            if holds():
                return
            time.sleep(0.05)
        self.fail("it never happened")

    def test_memory_stays_flat_over_a_thousand_edits(self):
        self.environment["ASAN_OPTIONS"] = "quarantine_size_mb=0"
        client, path = self.start(), self.folder / "BuggyInsert.java"
        text = (EXAMPLES / path.name).read_text()
        resident = []
        for edit in range(1101):
            client.edit(path, text.replace("curr", f"curr{edit}") + "}" * (edit % 3 == 1))
            client.about(path, "hover", position={"line": 0, "character": 0})
            if edit % 100 == 0:
                client.verdicts(path)
                pages = Path(f"/proc/{client.process.pid}/statm").read_text().split()[1]
                resident.append(int(pages) * os.sysconf("SC_PAGE_SIZE"))
        self.assertLess(resident[-1] - resident[1], 1 << 20, resident)

    def test_the_life_cycle(self):
        client = Client(self.environment)
        self.addCleanup(client.close)
        self.assertEqual(client.answer_to(client.ask("shutdown"))["error"]["code"], -32002)
        client.request("initialize")
        self.assertIsNone(client.request("shutdown"))
        self.assertEqual(client.answer_to(client.ask("shutdown"))["error"]["code"], -32600)
        client.notify("exit")
        self.assertEqual(client.process.wait(PATIENCE), 0)
        abrupt = self.start()
        abrupt.notify("exit")
        self.assertEqual(abrupt.process.wait(PATIENCE), 1)

    def test_bad_messages_are_survived(self):
        client, path = self.start(), self.folder / "Box.java"
        for body, code in ((b"{", -32700), (b"", -32700), (b"[1]", -32600), (b'"\\ud8', -32700)):
            client.send_body(body)
            self.assertEqual(client.answer_to(None)["error"]["code"], code)
        self.assertEqual(client.answer_to(client.ask("no/such"))["error"]["code"], -32601)
        client.notify("textDocument/didChange", {"contentChanges": []})
        self.assertIsNone(client.about(path, "hover"))
        client.edit(path, GOOD)
        for line, character in ((-5, -5), (1, 10**12), (10**12, 0)):
            position = {"line": line, "character": character}
            self.assertIsNone(client.about(path, "definition", position=position))
        body = b'{"id": "split", "method": "shutdown"}'
        for byte in b"content-length: %d\r\nContent-Type: x\r\n\r\n%s" % (len(body), body):
            client.send_bytes(bytes([byte]))
        self.assertIsNone(client.wait_for(lambda message: message.get("id") == "split")["result"])

    def test_every_prefix_of_a_file_can_be_typed(self):
        client, path = self.start(), self.folder / "SortedList.java"
        text = (EXAMPLES / path.name).read_text()
        for match in re.finditer(r"\S+", text):
            client.edit(path, text[: match.end() - 1])
            client.about(path, "definition", position=position_of(text, match.group()))
        self.assertEqual(client.diagnostics(path)[0]["severity"], 1)
