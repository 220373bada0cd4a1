#!/usr/bin/env python3
"""figures.py HEADING: puts standard input in the place of that section of the page of figures."""

from __future__ import annotations

import re
import sys
from pathlib import Path

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference" / "figures.md"


def renew(heading: str, text: str, page: Path = PAGE) -> None:
    section = re.compile(rf"(?ms)^## {re.escape(heading)}\n.*?(?=^## |\Z)")
    renewed, count = section.subn(lambda _: f"## {heading}\n\n{text.strip()}\n\n", page.read_text())
    if count != 1:
        sys.exit(f"{page} has no section '{heading}'")
    page.write_text(renewed.rstrip() + "\n")


if __name__ == "__main__":
    renew(sys.argv[1], sys.stdin.read())
