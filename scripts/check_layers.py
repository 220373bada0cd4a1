#!/usr/bin/env python3
"""Check that the includes under a source folder point down the layers only."""

from __future__ import annotations

import re
import sys
from pathlib import Path

# A layer may use those beside it here, and whatever they may use.
USES: dict[str, list[str]] = {
    "base": [],
    "project": ["base"],
    "logic": ["base"],
    "program": ["logic"],
    "front": ["program"],
    "ir": ["program"],
    "prove": ["logic"],
    "concrete": ["ir", "prove", "front"],
    "infer": ["concrete"],
    "verify": ["infer", "project"],
    "scan": ["verify"],
    "report": ["scan"],
    "lsp": ["report"],
    "cli": ["lsp"],
}
INCLUDE = re.compile(r'^\s*#\s*include\s*(["<])([^">]+)[">]')


def usable(layer: str) -> set[str]:
    return {layer}.union(*(usable(lower) for lower in USES[layer]))


def faults(root: Path, file: Path) -> list[str]:
    layer = file.relative_to(root).parts[0]
    if layer not in USES:
        return [f"{file}: is in no known layer"]
    found = []
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
        match = INCLUDE.match(line)
        if not match:
            continue
        quote, header = match.groups()
        target = header.split("/")[0]
        if quote == "<" and target not in USES:
            continue
        if target not in USES or ".." in header:
            found.append(f"{file}:{number}: {header} is not named from the top of {root}")
        elif target not in usable(layer):
            found.append(f"{file}:{number}: {layer} may not include {header}")
    return found


def main(root: Path) -> int:
    files = sorted(root.rglob("*.[ch]"))
    found = [fault for file in files for fault in faults(root, file)]
    print(*found, f"{len(files)} files, {len(found)} includes against the layers", sep="\n")
    return int(bool(found) or not files)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
