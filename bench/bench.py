#!/usr/bin/env python3
"""Measures a build of Bohne, and prints the tables of docs/reference/figures.md."""

from __future__ import annotations

import argparse
import os
import re
import shlex
import shutil
import statistics
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import figures
import programs
from grasshopper import grasshopper_table
from measure import Run, median_run, median_runs, percent, run, table
from scanning import scan_table
from workbench import CASES, EXAMPLES, Bench

TECHNIQUES = "caching instantiation propagation context refinement witnesses fallback".split()
HARD = [
    "SortedMerge.merge",
    "TreeDelete.delete",
    "Skiplist3.add",
    "RedBlack.insert",
    "Flatten.flatten",
]
PARTS = ["paper", "switches", "peer", "grasshopper", "hard", "scan", "scaling"]


@dataclass(frozen=True)
class Benchmark:
    """With the figures of the paper's table."""

    method: str
    predicates: str
    calls: int
    hits: int
    seconds: int
    share: int

    @property
    def file(self) -> Path:
        return EXAMPLES / (self.method.split(".")[0] + ".java")


BENCHMARKS = [
    Benchmark("List.reverse", "7 (2)", 371, 22, 4, 72),
    Benchmark("DLL.addLast", "7 (1)", 156, 13, 3, 65),
    Benchmark("Skiplist.add", "16 (3)", 770, 20, 35, 74),
    Benchmark("Tree.add", "11 (3)", 983, 27, 81, 91),
    Benchmark("ParentTree.add", "11 (3)", 979, 27, 83, 89),
    Benchmark("SortedList.insert", "11 (3)", 541, 17, 18, 66),
    Benchmark("Linear.arrayInv", "7 (5)", 882, 52, 57, 97),
]


@dataclass(frozen=True)
class Comparison:
    """A method among Jahob's examples, and the time that Jahob was recorded to take on it."""

    method: str
    folder: str
    files: str
    flags: str
    recorded: float


COMPARISONS = [
    Comparison("DLL.addLast", "containers/gdll", "DLL.java", "", 2.2),
    Comparison("List.reverse", "loopinvs/bohne-gsll", "List.java", "", 6.8),
    Comparison(
        "Skiplist.add", "containers/skiplist", "Skiplist.java Node.java", "-extraprecise", 30.5
    ),
]


def seven(bench: Bench) -> list[Run]:
    return [bench.timed(each.file, "--method", each.method) for each in BENCHMARKS]


def paper_table(runs: Sequence[Run]) -> str:
    rows = []
    for each, result in zip(BENCHMARKS, runs):
        calls = result.total("prover_calls")
        rows.append(
            [
                f"`{each.method}`",
                result.methods[0]["verdict"],
                f"{result.total('predicates'):.0f} ({result.total('user_predicates'):.0f})",
                f"{calls:.0f} ({percent(result.total('cache_hits'), calls)})",
                f"{result.seconds:.2f} ({percent(result.total('prover_seconds'), result.seconds)})",
                f"{result.megabytes:.0f}",
                each.predicates,
                f"{each.calls} ({each.hits}%)",
                f"{each.seconds} ({each.share}%)",
            ]
        )
    ours = ["predicates (user's)", "prover calls (cache hits)", "seconds (in provers)", "MiB"]
    theirs = ["paper: predicates", "paper: calls", "paper: seconds"]
    return table("The paper's benchmarks", ["method", "verdict", *ours, *theirs], rows)


def switch_cells(bench: Bench, words: Sequence[str]) -> list[str]:
    limit = ["--timeout", str(bench.options.switch_timeout)]
    runs = [bench.verify(each.file, "--method", each.method, *limit, *words) for each in BENCHMARKS]
    return [
        str(sum(each.status == 0 for each in runs)),
        f"{sum(each.total('prover_calls') - each.total('cache_hits') for each in runs):.0f}",
        f"{sum(each.seconds for each in runs):.2f}",
    ]


def switches_table(bench: Bench) -> str:
    rows = []
    for technique in [None, *TECHNIQUES]:
        words = ["--disable", technique] if technique else []
        row = [f"`--disable {technique}`" if technique else "everything on"]
        for post in ["guided", "cartesian"]:
            row += switch_cells(bench, [*words, "--post", post])
        rows.append(row)
    columns = ["verified", "uncached calls", "seconds"]
    header = [f"{post}: {column}" for post in ["guided", "cartesian"] for column in columns]
    title = f"Each switch, summed over the seven, with {bench.options.switch_timeout:g} s for each"
    return table(title, ["switch", *header], rows)


def peer_words(template: str, comparison: Comparison) -> list[str]:
    if "{files}" not in template:
        template += " {files} -method {method} -nobackground -bohne {flags} -usedp mona"
    values = {
        "{files}": comparison.files,
        "{method}": comparison.method,
        "{flags}": comparison.flags,
    }
    words = shlex.split(template)
    if os.path.exists(words[0]):
        words[0] = os.path.abspath(words[0])
    return [part for word in words for part in (values[word].split() if word in values else [word])]


def compare(bench: Bench, comparison: Comparison) -> tuple[list[str], float | None]:
    """The peer works on a copy of the files, as it may write beside them."""
    folder = bench.scratch / comparison.method
    folder.mkdir()
    if bench.options.jahob:
        original = bench.options.jahob / "examples" / comparison.folder
        sources = [original / name for name in comparison.files.split()]
    else:
        sources = [each.file for each in BENCHMARKS if each.method == comparison.method]
    files = [Path(shutil.copy(source, folder)) for source in sources]
    ours = bench.timed(*files, "--method", comparison.method)
    seconds, status = comparison.recorded, 0
    if bench.options.peer:
        local = replace(comparison, files=" ".join(file.name for file in files))
        theirs = run(peer_words(bench.options.peer, local), folder)
        seconds, status = theirs.seconds, theirs.status
    ratio = seconds / ours.seconds if status == ours.status == 0 else None
    peer = f"{seconds:.2f}" if status == 0 else f"failed with exit code {status}"
    cells = [f"{ours.seconds:.3f}", peer, f"{ratio:.0f}" if ratio else "-"]
    return [f"`{comparison.method}`", *cells], ratio


def peer_table(bench: Bench) -> str:
    results = [compare(bench, comparison) for comparison in COMPARISONS]
    ratios = [ratio for _, ratio in results if ratio]
    mean = f"{statistics.geometric_mean(ratios):.0f}" if len(ratios) == len(results) else "-"
    rows = [*(row for row, _ in results), ["geometric mean", "", "", mean]]
    peer = "peer, seconds" if bench.options.peer else "Jahob as recorded in another run, seconds"
    files = "Jahob's files" if bench.options.jahob else "the files in examples/"
    title = f"Against {'the peer' if bench.options.peer else 'Jahob'}, on {files}"
    return table(title, ["method", "Bohne, seconds", peer, "times faster"], rows)


def hard_row(bench: Bench, method: str) -> list[float]:
    """Seconds to infer, to check the annotated file, and for the earlier build to infer."""
    (file,) = CASES.glob(f"*/{method.split('.')[0]}.java")
    words: list[str | Path] = ["--method", method, "--timeout", "300"]
    annotated = run([bench.bohne, "annotate", file, *words, "--no-cache"])
    copy = bench.write(file.name, bench.checked(annotated, f"annotate {file}").output)
    measures = [
        lambda: bench.verify(file, *words),
        lambda: bench.verify(copy, *words, "--no-infer"),
    ]
    if bench.options.earlier:
        earlier = [bench.options.earlier.resolve(), "--no-cache", "--jobs", "1", file, *words]
        measures.append(lambda: run(earlier))
    runs = median_runs(measures, bench.options.repeats)
    return [bench.checked(each, method).seconds for each in runs]


def hard_cells(inferring: float, checking: float, earlier: float | None = None) -> list[str]:
    cells = [f"{inferring:.2f}", f"{checking:.2f}", f"{inferring / checking:.1f}"]
    return cells + ([f"{earlier:.2f}", f"{earlier / inferring:.1f}"] if earlier else [])


def hard_table(bench: Bench) -> str:
    times = [hard_row(bench, method) for method in HARD]
    times.append([sum(column) for column in zip(*times)])
    rows = [
        [name, *hard_cells(*row)]
        for name, row in zip([*(f"`{method}`" for method in HARD), "together"], times)
    ]
    header = ["method", "inferring, seconds", "`--no-infer` on the annotated file", "ratio"]
    if bench.options.earlier:
        header += [
            run([bench.options.earlier.resolve(), "--version"]).output.strip(),
            "times faster",
        ]
    return table("Hard methods", header, rows)


def warm_rows(bench: Bench) -> list[list[str]]:
    cache = next(bench.caches)
    file = bench.write("Twenty.java", programs.one_class(0, 20))
    bench.checked(bench.verify(file, cache=cache), file)
    unchanged = bench.timed(file, cache=cache)
    bench.write("Twenty.java", programs.one_class(0, 20, edited=10))
    extras = []
    for _ in range(bench.options.repeats):
        edited = bench.verify(file, cache=Path(shutil.copy(cache, next(bench.caches))))
        extras.append(bench.checked(edited, file).seconds - edited.methods[10]["seconds"])
    extra = 1000 * statistics.median(extras)
    warm = 1000 * unchanged.seconds
    return [
        ["an unchanged class of twenty methods, warm", f"{warm:.0f} ms"],
        ["one of them edited, beyond its own time", f"{extra:.0f} ms"],
    ]


def method_rows(bench: Bench) -> list[list[str]]:
    count = bench.options.methods
    few = bench.timed(bench.write("Few.java", programs.many_methods(count // 10)))
    file = bench.write("Many.java", programs.many_methods(count))
    many = bench.timed(file)
    paired = bench.timed(file, "--jobs", "2")
    time, memory = many.seconds / few.seconds, many.megabytes / few.megabytes
    gain = many.seconds / paired.seconds
    return [
        [
            f"{count:,} distinct methods against {count // 10}",
            f"{time:.1f} times the time ({many.seconds:.1f} s), {memory:.1f} times the memory",
        ],
        ["`--jobs 2` on those", f"{gain:.2f} times faster"],
    ]


def growth_row(bench: Bench, work: str, small: str, large: str) -> list[str]:
    few, many = (bench.timed(bench.write("Grown.java", text)).seconds for text in (small, large))
    return [work, f"{many / few:.1f} times the time ({many:.2f} s)"]


def check_row(bench: Bench) -> list[str]:
    text = programs.many_methods(10 * bench.options.methods)
    words: list[str | Path] = [bench.bohne, "check", bench.write("Large.java", text)]
    result = bench.checked(median_run(lambda: run(words), bench.options.repeats), "check")
    lines = text.count("\n")
    speed = round(lines / result.seconds, -3)
    return [f"`bohne check` on {lines:,} annotated lines", f"{speed:,.0f} lines a second"]


def scaling_table(bench: Bench) -> str:
    rows = warm_rows(bench) + method_rows(bench)
    for place, in_loop in (("outside", False), ("in", True)):
        texts = (programs.many_branches(count, in_loop) for count in (10, 30))
        rows.append(growth_row(bench, f"thirty `if`s against ten, {place} a loop", *texts))
    texts = (programs.counted_branches(count) for count in (100, 1000))
    rows.append(growth_row(bench, "1,000 `if`s that add to a sum, against 100", *texts))
    texts = (programs.pushes(count) for count in (4, 40))
    rows.append(growth_row(bench, "forty new nodes pushed on a list, against four", *texts))
    texts = (programs.reversals(count) for count in (2, 20))
    rows.append(growth_row(bench, "twenty loops that reverse a list, against two", *texts))
    return table("The cache, and growth", ["work", "measured"], [*rows, check_row(bench)])


def machine(bench: Bench) -> str:
    model = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    processor = model.group(1) if model else os.uname().machine
    version = run([bench.bohne, "--version"]).output.strip()
    return (
        f"{version} on {processor}, {len(os.sched_getaffinity(0))} cores, "
        f"load {os.getloadavg()[0]:.1f} at the start; median of {bench.options.repeats} runs.\n"
    )


def sections(bench: Bench, parts: Sequence[str]) -> Iterator[str]:
    yield machine(bench)
    if "paper" in parts:
        yield paper_table(seven(bench))
    if "peer" in parts:
        yield peer_table(bench)
    if "grasshopper" in parts and bench.options.grasshopper:
        yield grasshopper_table(bench)
    if "hard" in parts:
        yield hard_table(bench)
    if "scan" in parts and bench.options.algs4:
        yield scan_table(bench)
    if "scaling" in parts:
        yield scaling_table(bench)
    if "switches" in parts:
        yield switches_table(bench)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bohne", default="build/bohne")
    parser.add_argument("--only", action="append", choices=PARTS, help="print only this table")
    parser.add_argument("--peer", help="a command to time too; it may use {files} {method} {flags}")
    parser.add_argument("--jahob", type=Path, metavar="CHECKOUT", help="compare on its examples")
    parser.add_argument("--grasshopper", type=Path, metavar="CHECKOUT", help="a built one to time")
    parser.add_argument("--algs4", type=Path, metavar="CHECKOUT", help="scan it, and time javac")
    parser.add_argument("--earlier", type=Path, metavar="PROGRAM", help="an earlier build to time")
    parser.add_argument("--renew", action="store_true", help="put the tables into the manual")
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--methods", type=int, default=1000, help="in the large program")
    parser.add_argument("--switch-timeout", type=float, default=2, metavar="SECONDS")
    options = parser.parse_args()
    for part, checkout in (("grasshopper", options.grasshopper), ("scan", options.algs4)):
        if part in (options.only or []) and not checkout:
            parser.error(f"--only {part} needs a checkout")
    if options.renew and options.only:
        parser.error("--renew replaces all tables of speed, so it does not go with --only")
    text = ""
    with tempfile.TemporaryDirectory(prefix="bohne-bench-") as scratch:
        bench = Bench(options, Path(scratch))
        for section in sections(bench, options.only or PARTS):
            print(section, end="", flush=True)
            text += section
    if options.renew and not bench.failures:
        figures.renew("Speed", text)
    for failure in bench.failures:
        print(f"the figures do not count: {failure}", file=sys.stderr)
    return 1 if bench.failures else 0


if __name__ == "__main__":
    sys.exit(main())
