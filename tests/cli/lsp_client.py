"""Just enough of a language client to talk to `bohne lsp` message by message."""

from __future__ import annotations

import json
import os
import select
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from harness import BOHNE

PATIENCE = 300


class Client:
    def __init__(self, environment: dict[str, str], *options: str) -> None:
        self.process = subprocess.Popen(
            [BOHNE, "lsp", *options], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment
        )
        assert self.process.stdin and self.process.stdout
        self.to_server, self.from_server = self.process.stdin, self.process.stdout
        self.unread = b""
        self.last_id = 0
        self.versions: dict[str, int] = {}
        self.received: list[Any] = []

    def close(self) -> None:
        self.to_server.close()
        try:
            self.process.wait(PATIENCE)
        finally:
            self.process.kill()
            self.from_server.close()

    def send_bytes(self, data: bytes) -> None:
        self.to_server.write(data)
        self.to_server.flush()

    def send_body(self, body: bytes) -> None:
        self.send_bytes(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def notify(self, method: str, params: Any = None, **more: Any) -> None:
        message = {"jsonrpc": "2.0", "method": method, "params": params or {}, **more}
        self.send_body(json.dumps(message).encode())

    def receive(self) -> Any:
        while True:
            header, separator, rest = self.unread.partition(b"\r\n\r\n")
            if separator and len(rest) >= (length := int(header.split(b":")[1])):
                self.unread = rest[length:]
                self.received.append(json.loads(rest[:length]))
                return self.received[-1]
            assert select.select([self.from_server], [], [], PATIENCE)[0], "the server is silent"
            data = os.read(self.from_server.fileno(), 1 << 16)
            assert data, "the server has ended"
            self.unread += data

    def wait_for(self, is_wanted: Callable[[Any], bool]) -> Any:
        while not is_wanted(message := self.receive()):
            pass
        return message

    def ask(self, method: str, params: Any = None) -> int:
        self.last_id += 1
        self.notify(method, params, id=self.last_id)
        return self.last_id

    def answer_to(self, request: int | None) -> Any:
        return self.wait_for(lambda message: "method" not in message and message["id"] == request)

    def request(self, method: str, params: Any = None) -> Any:
        return self.answer_to(self.ask(method, params))["result"]

    def about(self, path: Path, what: str, **params: Any) -> Any:
        return self.request(f"textDocument/{what}", {**document(path), **params})

    def edit(self, path: Path, text: str) -> None:
        """Opens the file with this text, or changes it."""
        uri = path.as_uri()
        version = self.versions[uri] = self.versions.get(uri, 0) + 1
        item = {"uri": uri, "version": version}
        if version == 1:
            self.notify("textDocument/didOpen", {"textDocument": {**item, "text": text}})
        else:
            change = {"textDocument": item, "contentChanges": [{"text": text}]}
            self.notify("textDocument/didChange", change)

    def verdicts(self, path: Path, kind: str = "codeLens") -> list[str]:
        """Once each method has one, or the text is known to have an error."""
        while True:
            items = self.about(path, kind)
            titles = [item.get("label") or item["command"]["title"] for item in items or []]
            is_read = titles or items is None or self.published(path)
            if is_read and not any("checking" in title for title in titles):
                return titles
            time.sleep(0.05)

    def published(self, path: Path) -> Any:
        """The last diagnostics of the present text."""
        uri = path.as_uri()
        for message in reversed(self.received):
            if message.get("method") == "textDocument/publishDiagnostics":
                if message["params"]["uri"] == uri:
                    is_current = message["params"].get("version") in (None, self.versions[uri])
                    return message["params"]["diagnostics"] if is_current else None
        return None

    def diagnostics(self, path: Path) -> Any:
        """The last ones, once every method has its verdict."""
        self.verdicts(path)
        return self.published(path)


def document(path: Path) -> Any:
    return {"textDocument": {"uri": path.as_uri()}}


def position_of(text: str, word: str) -> Any:
    lines = text[: text.index(word)].split("\n")
    units = len(lines[-1].encode("utf-16-le", "surrogatepass")) // 2
    return {"line": len(lines) - 1, "character": units}
