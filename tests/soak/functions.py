"""The methods that random JML calls, in Java and as the judge computes them."""

from __future__ import annotations

from typing import Callable, Iterator, Protocol

JAVA = {
    "length": "int length(Node p) { int n = 0; for (; p != null; p = p.next) n++; return n; }",
    "total": "int total(Node p) { return p == null ? 0 : p.key + total(p.next); }",
    "occurrences": """int occurrences(Node p, int v)
    { return p == null ? 0 : occurrences(p.next, v) + (p.key == v ? 1 : 0); }""",
    "has": """boolean has(Node p, int v)
    { while (p != null && p.key != v) p = p.next; return p != null; }""",
    "ascends": """boolean ascends(Node p)
    { return p == null || p.next == null || p.key <= p.next.key && ascends(p.next); }""",
    "nodes": "int nodes(Node p) { return p == null ? 0 : 1 + nodes(p.left) + nodes(p.right); }",
    "height": """int height(Node p)
    { return p == null ? 0 : 1 + Math.max(height(p.left), height(p.right)); }""",
    "holds": """boolean holds(Node p, int v)
    { return p != null && (p.key == v || holds(p.left, v) || holds(p.right, v)); }""",
    "ordered": """boolean ordered(Node p, int low, int high)
    { return p == null || low < p.key && p.key < high
          && ordered(p.left, low, p.key) && ordered(p.right, p.key, high); }""",
}


class Heap(Protocol):
    next: list[int]
    left: list[int]
    right: list[int]
    key: list[int]


class Failure(Exception):
    """The run breaks a check, or a clause is undefined."""


def keys_from(heap: Heap, node: int) -> Iterator[int]:
    for _ in range(2 * len(heap.key)):
        if not node:
            return
        yield heap.key[node]
        node = heap.next[node]
    raise Failure


def descend(heap: Heap, node: int, depth: int) -> tuple[tuple[int, int], int]:
    """The children, and their depth. No path without a cycle is longer than the heap is large."""
    if depth > len(heap.key):
        raise Failure
    return (heap.left[node], heap.right[node]), depth + 1


def length(heap: Heap, node: int) -> int:
    return len(list(keys_from(heap, node)))


def total(heap: Heap, node: int) -> int:
    return sum(keys_from(heap, node))


def occurrences(heap: Heap, node: int, key: int) -> int:
    return list(keys_from(heap, node)).count(key)


def has(heap: Heap, node: int, key: int) -> bool:
    return key in keys_from(heap, node)


def ascends(heap: Heap, node: int) -> bool:
    later = keys_from(heap, heap.next[node])
    return all(key <= after for key, after in zip(keys_from(heap, node), later))


def nodes(heap: Heap, node: int, depth: int = 0) -> int:
    children, depth = descend(heap, node, depth)
    return node and 1 + sum(nodes(heap, child, depth) for child in children)


def height(heap: Heap, node: int, depth: int = 0) -> int:
    children, depth = descend(heap, node, depth)
    return node and 1 + max(height(heap, child, depth) for child in children)


def holds(heap: Heap, node: int, key: int, depth: int = 0) -> bool:
    children, depth = descend(heap, node, depth)
    below = (holds(heap, child, key, depth) for child in children)
    return bool(node) and (heap.key[node] == key or any(below))


def ordered(heap: Heap, node: int, low: int, high: int) -> bool:
    key = heap.key[node]
    return not node or (
        low < key < high
        and ordered(heap, heap.left[node], low, key)
        and ordered(heap, heap.right[node], key, high)
    )


PYTHON: list[Callable[..., int]] = [length, total, occurrences, has, ascends]
PYTHON += [nodes, height, holds, ordered]
