"""The proof alone against the judge and the search alone, on random methods."""

from __future__ import annotations

from dataclasses import replace

from generator import random_method
from judge import fails
from program import Method, file_of
from runner import PROOF_ALONE, PROVED, SEARCH_ALONE, Crash, Json, Runner, ran_out, regression_file
from shrink import shrink

METHODS_IN_A_FILE = 20
# A proof that succeeds is quick, and one that cannot takes all the time that it gets.
SHARE_OF_TIME_IF_FALSE = 0.4


def results_of(runner: Runner, methods: dict[str, Method], flags: tuple[str, ...]) -> Json:
    chosen = [word for name in methods for word in ("--method", f"Random.{name}")]
    report = runner.report(file_of(methods), *flags, *chosen)
    if len(report["methods"]) != len(methods):
        raise Crash(f"refused: {report['diagnostics']}")
    return {result["name"].removeprefix("Random."): result for result in report["methods"]}


def keep_wrong(runner: Runner, name: str, method: Method, flags: tuple[str, ...]) -> None:
    def is_finding(smaller: Method) -> bool:
        def verdict(options: tuple[str, ...]) -> object:
            return results_of(runner, {name: smaller}, options)[name]["verdict"]

        return (fails(smaller) or verdict(SEARCH_ALONE) == "violated") and verdict(flags) in PROVED

    text = file_of({name: shrink(method, is_finding)})
    runner.keep(name.capitalize(), regression_file(f"Random.{name}", flags, text))


def count(runner: Runner, method: Method, is_false: bool, result: Json) -> None:
    verdict = result["verdict"]
    runner.tally["programs refuted, on which the proof ran out of time"] += is_false and ran_out(
        result
    )
    runner.tally["programs"] += 1
    runner.tally["programs refuted"] += is_false
    runner.tally["programs verified"] += verdict == "verified"
    runner.tally["programs verified, with a loop"] += verdict == "verified" and method.has_loop
    runner.tally["programs verified, in JML"] += verdict == "verified" and method.speaks_jml
    runner.tally["programs verified, with a recursion"] += (
        verdict == "verified" and method.is_recursive
    )
    runner.tally["programs undecided"] += not is_false and verdict != "verified"


def judge_file(
    runner: Runner, methods: dict[str, Method], are_false: bool, flags: tuple[str, ...]
) -> None:
    try:
        results = results_of(runner, methods, flags)
        searches = {} if are_false else results_of(runner, methods, SEARCH_ALONE)
    except Crash as crash:
        for name, method in methods.items():
            if len(methods) == 1:
                runner.keep_crash(name.capitalize(), file_of(methods), crash)
            else:
                judge_file(runner, {name: method}, are_false, flags)
        return
    for name, method in methods.items():
        verdict = results[name]["verdict"]
        is_false = are_false or searches[name]["verdict"] == "violated"
        runner.tally["programs that the judge refutes"] += are_false
        count(runner, method, is_false, results[name])
        # Each method has been run from some state, so none is vacuous.
        if verdict == "vacuous" or (verdict == "verified" and is_false):
            runner.tally["WRONG"] += 1
            keep_wrong(runner, name, method, flags)


def judge_programs(runner: Runner, seeds: range, options: tuple[str, ...] = ()) -> None:
    groups: dict[tuple[bool, bool], dict[str, Method]] = {}
    for seed in seeds:
        method = random_method(seed)
        groups.setdefault((fails(method), method.speaks_jml), {})[f"seed{seed}"] = method
    for (are_false, _), methods in groups.items():
        timeout = runner.timeout * (SHARE_OF_TIME_IF_FALSE if are_false else 1)
        judge_file(replace(runner, timeout=timeout), methods, are_false, (*PROOF_ALONE, *options))
