"""Data as they are said in a sentence. A value with no word of its own is given in digits."""

import math
from collections.abc import Iterable

_COUNTS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
_SHARES = {1 / 2: "half", 1 / 3: "a third", 1 / 4: "a quarter", 1 / 16: "a sixteenth"}


def spelled(count: float) -> str:
    """3 is "three"."""
    return _COUNTS[int(count)] if count in range(len(_COUNTS)) else f"{count:g}"


def times(factor: float) -> str:
    """What stands before "as large": "half", "twice", "three times" or "2.5 times"."""
    factor = float(f"{factor:.3g}")
    return {0.5: "half", 1: "once", 2: "twice"}.get(factor, f"{spelled(factor)} times")


def share(fraction: float, within: float = 1e-6) -> str:
    """What stands before "of it": "a third" if `fraction` is that, `within` a relative error, or else "37.5%"."""
    named = (words for value, words in _SHARES.items() if math.isclose(fraction, value, rel_tol=within))
    return next(named, f"{100 * fraction:.3g}%")


def listed(values: Iterable[float], spec: str = "g") -> str:
    """Such as "3, 4 and 5"."""
    *others, last = (format(value, spec).replace("-", "−") for value in values)
    return f"{', '.join(others)} and {last}" if others else last


def coefficient(factor: float) -> str:
    """A factor in front of a symbol, where 1 is left out."""
    return "" if factor == 1 else f"{factor:.4g}"
