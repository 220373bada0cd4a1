"""Ten list and array procedures, against GRASShopper (github.com/wies/grasshopper)."""

from __future__ import annotations

import statistics
from dataclasses import dataclass
from pathlib import Path

from measure import median_runs, run, table
from workbench import CASES, Bench

REMARK = """
The contracts are alike, not the same. GRASShopper is given its loop invariants; Bohne infers them.
"""


@dataclass(frozen=True)
class Pair:
    group: str  # under tests/cases
    method: str
    file: str  # under GRASShopper's tests/spl
    procedure: str


PAIRS = [
    Pair("paper", "List.reverse", "sl/sl_reverse.spl", "reverse"),
    Pair("lists", "Concat.concat", "sl/sl_concat.spl", "concat"),
    Pair("lists", "Copy.copy", "sl/sl_copy.spl", "copy"),
    Pair("lists", "Filter.retainBetween", "sl/sl_filter.spl", "filter"),
    Pair("paper", "SortedList.insert", "sls/sls_insert.spl", "sls_insert"),
    Pair("lists", "SortedRemove.remove", "sls/sls_remove.spl", "remove"),
    Pair("lists", "InsertionSort.sort", "sls/sls_insertion_sort.spl", "insertion_sort"),
    Pair("lists", "SortedMerge.merge", "sls/sls_merge_sort.spl", "merge"),
    Pair("lists", "DoublyLinked.reverse", "dl/dl_reverse.spl", "dl_reverse"),
    Pair("arrays", "BinarySearch.lowerBound", "array/bsearch.spl", "lower_bound"),
]


def compare(bench: Bench, pair: Pair) -> tuple[list[str], float | None]:
    source = CASES / pair.group / f"{pair.method.split('.')[0]}.java"
    checkout = bench.options.grasshopper.resolve()
    words = [
        checkout / "grasshopper.native",
        f"tests/spl/{pair.file}",
        "-procedure",
        pair.procedure,
    ]
    ours, theirs = median_runs(
        [lambda: bench.verify(source, "--method", pair.method), lambda: run(words, checkout)],
        bench.options.repeats,
    )
    bench.checked(ours, pair.method)
    ratio = theirs.seconds / ours.seconds if theirs.status == ours.status == 0 else None
    peer = f"failed with exit code {theirs.status}" if theirs.status else f"{theirs.seconds:.2f}"
    names = [f"`{pair.method}`", f"`{Path(pair.file).stem}`"]
    return [*names, f"{ours.seconds:.3f}", peer, f"{ratio:.1f}" if ratio else "-"], ratio


def grasshopper_table(bench: Bench) -> str:
    results = [compare(bench, pair) for pair in PAIRS]
    ratios = [ratio for _, ratio in results if ratio]
    mean = f"{statistics.geometric_mean(ratios):.1f}" if len(ratios) == len(results) else "-"
    rows = [*(row for row, _ in results), ["geometric mean", "", "", "", mean]]
    header = ["method", "its like in", "Bohne, seconds", "GRASShopper, seconds", "times faster"]
    return table("Against GRASShopper", header, rows) + REMARK
