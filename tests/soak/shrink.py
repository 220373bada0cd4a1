"""Makes a finding as small as it can be, for a regression file."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Iterator, TypeVar

from program import Block, Compound, Method

Item = TypeVar("Item")


def without_one(items: tuple[Item, ...]) -> Iterator[tuple[Item, ...]]:
    return (items[:i] + items[i + 1 :] for i in range(len(items)))


def smaller_blocks(block: Block) -> Iterator[Block]:
    yield from without_one(block)
    for i, statement in enumerate(block):
        if isinstance(statement, Compound):
            choices: list[Block] = []
            if not any(text in repr(statement) for text in ("break;", "return ")):
                choices += [statement.body, statement.otherwise]
            choices += [(replace(statement, body=new),) for new in smaller_blocks(statement.body)]
            for new in smaller_blocks(statement.otherwise):
                choices.append((replace(statement, otherwise=new),))
            yield from (block[:i] + choice + block[i + 1 :] for choice in choices)


def smaller_methods(method: Method) -> Iterator[Method]:
    yield from (replace(method, ensures=new) for new in without_one(method.ensures))
    yield from (replace(method, body=new) for new in smaller_blocks(method.body))
    yield from (replace(method, requires=new) for new in without_one(method.requires))


def shrink(method: Method, is_finding: Callable[[Method], bool]) -> Method:
    while smaller := next(filter(is_finding, smaller_methods(method)), None):
        method = smaller
    return method
