"""The limits of this package, and the checks that enforce them."""

import reprlib
from collections.abc import Iterable, Mapping, Set
from itertools import islice

import numpy as np

from stabilitybook._checks import FloatArray, checked_amounts, checked_size, numbers

MAX_LAYERS = 10_000
MAX_POINTS = 1_000_000
LARGEST_LOAD = 1e100


def load(name: str, value: object) -> FloatArray:
    """A force, moment or stress of either sign, or an array of them."""
    return checked_amounts(name, value, LARGEST_LOAD)


def _is_list(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim > 0
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping | Set)


def layer_list(layers: Iterable[Iterable[float]]) -> tuple[tuple[float, float], ...]:
    """The layers as (width, depth) pairs of floats."""
    given = list(islice(layers, MAX_LAYERS + 1)) if _is_list(layers) else []
    if not 1 <= len(given) <= MAX_LAYERS:
        raise ValueError(f"layers must be a list of 1 to {MAX_LAYERS} (width, depth) pairs, got {reprlib.repr(layers)}")
    pairs = []
    for i, layer in enumerate(given):
        pair = list(islice(layer, 3)) if _is_list(layer) else []
        if len(pair) != 2:
            raise ValueError(f"layers[{i}] must be a (width, depth) pair, got {reprlib.repr(layer)}")
        pairs.append((checked_size(f"layers[{i}] width", pair[0]), checked_size(f"layers[{i}] depth", pair[1])))
    return tuple(pairs)


def within(name: str, value: object, low: float, high: float, slack: float, where: str) -> FloatArray:
    """Positions from `low` to `high`. One that rounding has put up to `slack` outside is moved back."""
    x = numbers(name, value)
    outside = (x < low - slack) | (x > high + slack)
    if outside.any():
        raise ValueError(f"{name} must lie {where}, from {low:.15g} to {high:.15g}, got {x[outside].flat[0]:.15g}")
    return np.minimum(np.maximum(x, low), high)
