"""How a build runs one step on many items."""

from collections.abc import Callable, Iterable
from typing import Any

# Like the built-in map, with a label for progress first; it may run on other processes.
Mapper = Callable[[str, Callable[[Any], Any], list[Any]], Iterable[Any]]


def in_order(label: str, function: Callable[[Any], Any], items: list[Any]) -> Iterable[Any]:
    return map(function, items)
