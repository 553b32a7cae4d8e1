"""End conditions, Kim's five end cases and their factor α."""

import math
from types import MappingProxyType
from typing import NamedTuple

from stabilitybook._checks import option


class Holds(NamedTuple):
    """What a kind of end prevents."""

    deflection: bool
    rotation: bool


HOLDS = {
    "pinned": Holds(True, False),
    "fixed": Holds(True, True),
    "guided": Holds(False, True),
    "free": Holds(False, False),
}

#: Kim's five end cases, as (top, bottom). The top is loaded and the bottom takes the reaction.
END_CASES = MappingProxyType(
    {
        1: ("pinned", "pinned"),
        2: ("free", "fixed"),
        3: ("fixed", "fixed"),
        4: ("pinned", "fixed"),
        5: ("fixed", "pinned"),
    }
)

_CASE_NAMES = {f"{top}-{bottom}": case for case, (top, bottom) in END_CASES.items()}
_CASE_NAMES |= {"pinned": 1, "cantilever": 2, "fixed": 3}


def end_case(case: object) -> int:
    """The key of `END_CASES` for a key, a pair (top, bottom), or a name such as "pinned-fixed" or "cantilever"."""
    if isinstance(case, tuple | list) and all(isinstance(end, str) for end in case):
        case = "-".join(case)
    allowed: list[int | str] = [*END_CASES, *_CASE_NAMES]
    found = option("case", case, allowed)
    return _CASE_NAMES[found] if isinstance(found, str) else found


_ALPHA = {
    frozenset({"pinned"}): 1.0,
    frozenset({"fixed"}): 4.0,
    frozenset({"fixed", "free"}): 0.25,
    frozenset({"fixed", "guided"}): 1.0,
    frozenset({"pinned", "guided"}): 0.25,
    frozenset({"fixed", "pinned"}): (4.493409457909064 / math.pi) ** 2,  # from the first root of tan x = x
}


def end_factor(top: str, bottom: str) -> float:
    """The factor that the ends put on Euler's load.

    Parameters
    ----------
    top, bottom : {"pinned", "fixed", "guided", "free"}
        The ends, as for `Column`. A pair that makes a mechanism is refused.

    Returns
    -------
    float
        Kim's α: a uniform column with these ends buckles under the end load α π² EI / L².

    Examples
    --------
    >>> round(end_factor("pinned", "fixed"), 6)
    2.045749
    """
    pair = frozenset({option("top", top, HOLDS), option("bottom", bottom, HOLDS)})
    if pair not in _ALPHA:
        raise ValueError(
            f"top={top!r} with bottom={bottom!r} has no factor α, and so no μ: a plain column with these "
            "ends is a mechanism. One end must be fixed, or one pinned and the other not free"
        )
    return _ALPHA[pair]
