"""`bohne scan` on the containers, searches and sorts of github.com/kevin-wayne/algs4."""

from __future__ import annotations

import json
from collections import Counter
from pathlib import Path

from measure import Run, median_run, run, table
from workbench import Bench

CLASSES = """
    LinkedBag LinkedQueue LinkedStack Bag Queue Stack ResizingArrayBag ResizingArrayQueue
    ResizingArrayStack SequentialSearchST BinarySearchST BST RedBlackBST AVLTreeST
    SeparateChainingHashST LinearProbingHashST MaxPQ MinPQ IndexMinPQ UF QuickFindUF QuickUnionUF
    WeightedQuickUnionUF BinarySearch Insertion Selection Shell Merge Quick Heap
""".split()

# A scan that finds a fault, or leaves a method undecided, has done its work too.
FINISHED = (0, 1, 3)


def scan_row(bench: Bench, name: str, scan: Run, javac: Run) -> list[str]:
    if scan.status not in FINISHED:
        bench.checked(scan, name)
        return [name, "failed", "-", "-"]
    verdicts = Counter(method["verdict"] for method in json.loads(scan.output)["methods"])
    counts = ", ".join(f"{count} {verdict}" for verdict, count in verdicts.most_common())
    return [name, f"{scan.seconds:.2f}", f"{scan.seconds / javac.seconds:.2f}", counts]


def scan_table(bench: Bench) -> str:
    """Both get the classes that the files use as class files."""
    root = bench.options.algs4.resolve() / "src" / "main" / "java"
    files = [root / "edu" / "princeton" / "cs" / "algs4" / f"{name}.java" for name in CLASSES]
    classes = bench.scratch / "algs4"
    compiler: list[str | Path] = ["javac", "-nowarn", "-encoding", "UTF-8", *files]
    bench.checked(run([*compiler, "-sourcepath", root, "-d", classes]), "javac")
    compiler += ["-cp", classes, "-d", bench.scratch / "compiled"]
    javac = bench.checked(median_run(lambda: run(compiler), bench.options.repeats), "javac")
    words: list[str | Path] = [bench.bohne, "scan", "--no-asserts", "--format", "json"]
    words += ["--jobs", "1", "--cache", next(bench.caches), "--class-path", classes, *files]
    cold = run(words)
    warm = median_run(lambda: run(words), bench.options.repeats)
    rows = [
        ["`javac`", f"{javac.seconds:.2f}", "1", ""],
        scan_row(bench, "`bohne scan --no-asserts`, cold", cold, javac),
        scan_row(bench, "the same, warm", warm, javac),
    ]
    header = ["work", "seconds", "times `javac`", "methods"]
    return table(f"Scanning {len(files)} files of algs4", header, rows)
