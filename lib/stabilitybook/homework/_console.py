"""What both commands print."""

import sys
from collections.abc import Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")


def counted(what: str, items: Sequence[T]) -> Iterator[T]:
    """Shows progress: on one line in a terminal, and at every tenth elsewhere."""
    for n, item in enumerate(items, 1):
        yield item
        if sys.stdout.isatty() or n == len(items) or n % max(len(items) // 10, 10) == 0:
            print(f"{what}: {n} of {len(items)}", end="\r" if sys.stdout.isatty() and n < len(items) else "\n")


def some(names: Sequence[str], most: int = 4) -> str:
    return ", ".join(names[:most]) + f" and {len(names) - most} more" * (len(names) > most)


def plain(text: str, most: int = 400) -> str:
    """One line that cannot steer a terminal, or turn the text beside it round."""
    return "".join(filter(str.isprintable, " ".join(text.split())))[:most]
