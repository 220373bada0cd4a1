"""What the command-line tests share: the program, a scratch folder, and the tools they need."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
CASES = ROOT / "tests" / "cases"
BOHNE = str(Path(os.environ.get("BOHNE", ROOT / "build" / "bohne")).resolve())


def manual_page(name: str) -> str:
    (path,) = (ROOT / "docs").rglob(name)
    return path.read_text()


def missing(what: str) -> Exception:
    """Outside CI a test does without a tool that could not be installed; in CI it may not."""
    reason = f"{what} is not installed"
    return AssertionError(reason) if os.environ.get("CI") else unittest.SkipTest(reason)


def require(program: str, installed: bool = False) -> str:
    """The path of a program. With `installed`, a copy that was merely unpacked will not do."""
    path = shutil.which(program)
    unpacked = os.environ.get("BOHNE_UNPACKED_ROOT")
    if not path or (installed and unpacked and path.startswith(unpacked)):
        raise missing(program)
    return path


class BohneTest(unittest.TestCase):
    """Each test runs in an empty folder of its own, which also holds the proof cache."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="bohne-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.environment = {**os.environ, "XDG_CACHE_HOME": str(self.folder / "cache")}

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def command(
        self, *words: str | Path, status: int | None = 0
    ) -> subprocess.CompletedProcess[str]:
        """Runs any program, and checks its exit code unless `status` is None."""
        done = subprocess.run(
            [str(word) for word in words],
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=600,
            check=False,
        )
        if status is not None:
            self.assertEqual(done.returncode, status, f"{words}\n{done.stdout}\n{done.stderr}")
        return done

    def bohne(self, *words: str | Path, status: int | None = 0) -> subprocess.CompletedProcess[str]:
        return self.command(BOHNE, *words, status=status)

    def report(self, *words: str | Path, status: int | None = 0) -> Any:
        return json.loads(self.bohne(*words, "--format", "json", status=status).stdout)
