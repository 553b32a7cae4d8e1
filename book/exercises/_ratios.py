"""Ratios in words, so that a sentence such as "three times as wide" can follow an exercise's data."""

import math

_TIMES = {0.5: "half", 2: "twice", 3: "three times", 4: "four times", 5: "five times"}
_SHARES = {1 / 2: "half", 1 / 3: "a third", 1 / 4: "a quarter"}


def times(ratio: float) -> str:
    """What stands before "as large": "half", "twice" or "2.5 times"."""
    return _TIMES.get(round(ratio, 9), f"{ratio:.3g} times")


def share(fraction: float, within: float = 1e-6) -> str:
    """What stands before "of it": "a third" if `fraction` is that, `within` a relative error, or else "37%"."""
    named = (words for value, words in _SHARES.items() if math.isclose(fraction, value, rel_tol=within))
    return next(named, f"{fraction:.0%}")
