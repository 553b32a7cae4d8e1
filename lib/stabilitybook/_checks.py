"""Input checks shared by the mechanics packages. Every failure is a ValueError that names the argument."""

import math
import re
import reprlib
import sys
import warnings
from collections.abc import Callable, Collection
from numbers import Integral, Real
from pathlib import Path
from types import FrameType
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from stabilitybook import StabilityWarning

T = TypeVar("T")
FloatArray = NDArray[np.float64]

# The range of a size: wide enough for any system of units, and a sixth power of one cannot overflow.
SMALLEST, LARGEST = 1e-30, 1e30

_LIBRARY = str(Path(__file__).parent)
_PLAIN = float, int
_SAME_WORD = {"clamped": "fixed", "hinged": "pinned", "center": "centre"}


def warn(message: str) -> None:
    """Give a `StabilityWarning`, pointing at the caller's own line. `message` names the cause and the remedy."""
    frame: FrameType | None = sys._getframe()
    level = 1
    # "<string>" is the __init__ that a dataclass writes.
    while frame and frame.f_code.co_filename.startswith((_LIBRARY, "<string>")):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, StabilityWarning, stacklevel=level)


def _has_units(value: object) -> bool:
    if isinstance(value, list | tuple):
        return any(type(item) not in _PLAIN and _has_units(item) for item in value)
    return any(hasattr(holder, "units") or hasattr(holder, "unit") for holder in (value, getattr(value, "dtype", 0)))


def refuse_units(name: str, value: object) -> None:
    """NumPy would strip the units of a pint, astropy or unyt quantity, and GPa would pass for MPa."""
    if _has_units(value):
        raise ValueError(
            f"{name} carries units, but the library takes plain numbers in any one consistent set of units. "
            f"Convert it first: with pint, for example, `.m_as('N/mm**2')`. Got {reprlib.repr(value)}"
        )


def _inside(x: Any, above: float | None, least: float | None, below: float | None, most: float | None) -> Any:
    ok = x == x  # false for NaN
    if above is not None:
        ok = ok & (x > above)
    if least is not None:
        ok = ok & (x >= least)
    if below is not None:
        ok = ok & (x < below)
    if most is not None:
        ok = ok & (x <= most)
    return ok


def _refusal(name: str, value: object, infinite: bool, *bounds: float | None) -> ValueError:
    words = ("greater than", "at least", "less than", "at most")
    limits = " and ".join(f"{w} {b:g}" for w, b in zip(words, bounds, strict=True) if b is not None)
    allowed = f"a {'' if infinite else 'finite '}number {limits}".rstrip()
    return ValueError(f"{name} must be {allowed}, got {reprlib.repr(value)}")


def _unwrap(value: object) -> object:
    return value[()] if isinstance(value, np.ndarray) and value.ndim == 0 else value


def _holds_bool(values: object) -> bool:
    """NumPy turns [2, True] into [2, 1] without a word."""
    return not {bool, np.bool_}.isdisjoint(map(type, np.asarray(values, dtype=object).flat))


def number(
    name: str,
    value: object,
    *,
    above: float | None = None,
    least: float | None = None,
    below: float | None = None,
    most: float | None = None,
    infinite: bool = False,
) -> float:
    """One real number within the bounds, as a float. `infinite` admits ±inf; NaN and bool never pass."""
    item: Any = value
    if not (plain := type(value) in _PLAIN):
        refuse_units(name, value)
        item = _unwrap(value)
    if plain or (isinstance(item, Real) and not isinstance(item, bool)):
        try:
            x = float(item)
        except OverflowError:
            x = math.nan
        if (infinite or math.isfinite(x)) and _inside(x, above, least, below, most):
            return x
    raise _refusal(name, value, infinite, above, least, below, most)


def numbers(
    name: str,
    value: object,
    *,
    above: float | None = None,
    least: float | None = None,
    below: float | None = None,
    most: float | None = None,
    infinite: bool = False,
) -> FloatArray:
    """Like `number`, for a scalar, list or array of any shape. Returns a new float array."""
    refuse_units(name, value)
    try:
        given = np.asarray(value)
    except ValueError:  # a ragged list
        given = np.asarray(None)
    if given.dtype.kind not in "iuf" or (isinstance(value, list | tuple) and _holds_bool(value)):
        raise _refusal(name, value, infinite, above, least, below, most)
    x = given.astype(float)
    ok = _inside(x, above, least, below, most) & (infinite | np.isfinite(x))
    if not ok.all():
        raise _refusal(name, float(x[~ok].flat[0]), infinite, above, least, below, most)
    return x


def checked_size(name: str, value: object) -> float:
    """A positive length, area or modulus."""
    if type(value) is float and SMALLEST <= value <= LARGEST:  # a tapering section has hundreds of these
        return value
    return float(checked_sizes(name, number(name, value, above=0)))


def checked_sizes(name: str, value: object, below: float | None = None) -> FloatArray:
    """Like `checked_size`, for a scalar, list or array of any shape."""
    x = numbers(name, value, above=0, below=below)
    if x.size and not (x.min() >= SMALLEST and x.max() <= LARGEST):
        numbers(name, x, least=SMALLEST, most=LARGEST)
    return x


def checked_amount(name: str, value: object, largest: float = LARGEST) -> float:
    """A coordinate or a load, of either sign."""
    x = number(name, value)
    return x if abs(x) <= largest else number(name, x, least=-largest, most=largest)


def checked_amounts(name: str, value: object, largest: float = LARGEST) -> FloatArray:
    """Like `checked_amount`, for a scalar, list or array of any shape."""
    x = numbers(name, value)
    return x if abs(x).max(initial=0) <= largest else numbers(name, x, least=-largest, most=largest)


def integer(name: str, value: object, least: int, most: int) -> int:
    """A whole number from `least` to `most`, both included."""
    if type(value) is int and least <= value <= most:
        return value
    item = _unwrap(value)
    if isinstance(item, Integral) and not isinstance(item, bool) and least <= int(item) <= most:
        return int(item)
    raise ValueError(f"{name} must be a whole number from {least} to {most}, got {reprlib.repr(value)}")


def check_kind(name: str, value: object, kind: type) -> None:
    """Refuse anything but an instance of one of the library's classes."""
    if not isinstance(value, kind):
        raise ValueError(f"{name} must be a {kind.__name__}, got {type(value).__name__}")


def _words(text: str) -> list[str]:
    return [_SAME_WORD.get(word, word) for word in re.split(r"[\s_–-]+", text.strip().casefold())]


def option(name: str, value: object, allowed: Collection[T]) -> T:
    """The member of `allowed` that equals `value`. True and False do not pass for 1 and 0.

    Words match in any letter case, joined by spaces, hyphens or underscores, and in their usual other forms:
    fixed or clamped, pinned or hinged, centre or center.
    """
    item = _unwrap(value)
    if item is None or isinstance(item, str | Real | np.bool_):
        for member in allowed:
            if member == item and isinstance(member, bool) == isinstance(item, bool | np.bool_):
                return member
    if isinstance(item, str):
        for member in allowed:
            if isinstance(member, str) and _words(member) == _words(item):
                return member
    raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, got {reprlib.repr(value)}")


def check_fields(model: object, check: Callable[[str, Any], object], *names: str) -> None:
    """Replace these fields of a frozen dataclass by what `check(name, value)` makes of them."""
    for name in names:
        object.__setattr__(model, name, check(name, getattr(model, name)))


def is_classical(theory: object) -> bool:
    """Whether the narrower theory is asked for by name. The default, "full", answers for the member as described."""
    return option("theory", theory, ("full", "classical")) == "classical"


def broadcast(**arrays: FloatArray) -> tuple[FloatArray, ...]:
    """The arrays broadcast against one another, in the order given."""
    try:
        return tuple(np.broadcast_arrays(*arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {np.shape(a)}" for name, a in arrays.items())
        raise ValueError(f"these shapes do not broadcast together: {shapes}") from None
