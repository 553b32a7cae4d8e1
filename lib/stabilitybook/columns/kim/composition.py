"""Zimmermann's splitting rule (45), used as Kim proposed: long columns are composed from single spans.

A part of a column between two rigid supports has four determinants, held as a 2 × 2 table. The first index is
the condition at its top and the second that at its bottom: 0 for a hinge (the paper's a), 1 for a clamp (b).
"""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, numbers
from stabilitybook.columns.column import Column
from stabilitybook.columns.ends import HOLDS
from stabilitybook.columns.kim._panel import (
    MAX_COSH,
    MAX_Z,
    MOMENT,
    SHEAR,
    SLOPE,
    LoadedPanel,
    Y,
    check_tension,
    cubic_ratio,
    loaded_panels,
    sine_ratio,
    springs,
)
from stabilitybook.columns.kim.conditions import from_logarithm

HINGE, CLAMP = 0, 1


def span_determinants(z: ArrayLike) -> FloatArray:
    """The four determinants of one span with l = EI = 1: equations (46) and (48)–(50).

    All four are divided by EI² m l², so that they stay finite at zero force and real in tension.

    Parameters
    ----------
    z : float or array
        u² = N l²/EI, negative in tension.

    Returns
    -------
    ndarray
        The first two axes are the two ends, 0 for a hinge and 1 for a clamp. The axes of `z` follow.

    Examples
    --------
    >>> span_determinants(0) * 12
    array([[12.,  4.],
           [ 4.,  1.]])
    """
    z = numbers("z", z, least=-(MAX_COSH**2), most=MAX_Z)
    hinged = sine_ratio(z)  # sin u / u
    propped = cubic_ratio(z)  # (sin u − u cos u) / u³
    clamped = sine_ratio(z / 4) * cubic_ratio(z / 4) / 4  # (2 − 2 cos u − u sin u) / u⁴
    return np.array([[hinged, propped], [propped, clamped]])


def _span(column: Column, panels: list[LoadedPanel], first: int, last: int) -> FloatArray:
    """The table of the span between two nodes. Where an end may sway, the index is for rotation alone."""
    top_held = first > 0 or HOLDS[column.top].deflection
    bottom_held = last < len(panels) or HOLDS[column.bottom].deflection
    panel = panels[first]
    if last == first + 1 and top_held and bottom_held and not panel.increase.any():
        check_tension(panel.tension_exponent, MAX_COSH)
        clamps = np.array([[0, 1], [1, 2]])[..., None]
        return span_determinants(panel.z) * (panel.length / panel.EI) ** clamps

    # An overhang, (47) and (52), or a span of several panels, (63): minors of its transfer matrix.
    check_tension(np.sum([p.tension_exponent for p in panels[first:last]], axis=0))
    state = np.tile(np.eye(4), (len(panel.z), 1, 1))
    for node in range(first, last + 1):
        lateral, rotational = springs(column, node)
        state[:, SHEAR] -= lateral * state[:, Y]
        if first < node < last:
            state[:, MOMENT] += rotational * state[:, SLOPE]
        if node < last:
            state = panels[node].transfer() @ state
    unknowns = [[turn, SHEAR if top_held else Y] for turn in (SLOPE, MOMENT)]
    conditions = [[Y if bottom_held else SHEAR, turn] for turn in (MOMENT, SLOPE)]
    return np.array([[np.linalg.det(state[:, rows][:, :, free]) for rows in conditions] for free in unknowns])


def _compose(column: Column, panels: list[LoadedPanel]) -> Iterator[tuple[FloatArray, FloatArray]]:
    """Add span after span. Yields D_a and D_b of the part so far, and the log of a factor left out."""
    # Above the top node there is nothing: no stiffness if it may turn, and infinite stiffness if it may not.
    part = np.array([[1.0], [0.0]] if HOLDS[column.top].rotation else [[springs(column, 0)[1]], [1.0]])
    size = np.zeros(1)
    for first, last in pairwise([0, *sorted(column.supports), len(panels)]):
        span = _span(column, panels, first, last)
        part = part[CLAMP] * span[HINGE] + part[HINGE] * span[CLAMP]  # equation (45)
        part[HINGE] += springs(column, last)[1] * part[CLAMP]
        scale = np.abs(part).max(axis=0) + np.finfo(float).tiny
        part, size = part / scale, size + np.log(scale)
        yield part, size


def composed_determinant(column: Column, factor: ArrayLike) -> FloatArray:
    """The determinant of a column, composed by (45) at its supports.

    It equals `determinant`, but the work grows only in proportion to the number of spans.

    Parameters
    ----------
    column : Column
        Without taper, a bed, shear or hinges.
    factor : float or array
        The load factor, which multiplies every axial load.

    Returns
    -------
    float or ndarray
        The determinant over its value at zero load, in the shape of `factor`.
    """
    factors = numbers("factor", factor)
    *_, (part, size) = _compose(column, loaded_panels(column, np.append(0.0, factors)))
    value = part[CLAMP if HOLDS[column.bottom].rotation else HINGE]
    return (value[1:] / value[0] * from_logarithm(size[1:] - size[0])).reshape(factors.shape)[()]


def composed_load_factor(column: Column) -> float:
    """The lowest buckling load of a continuous column, by composition.

    Clamping never weakens a column, so below the lowest root every part composed on the way has D_b > 0.
    Testing all of them, and not only the final determinant, means that close roots cannot be stepped over.

    Parameters
    ----------
    column : Column
        As for `composed_determinant`, with a rigid support at every node, ends included, and point loads only.

    Returns
    -------
    float
        The lowest positive load factor.

    Examples
    --------
    >>> from stabilitybook.columns import Column, Panel
    >>> spans = [Panel(length=1, EI=1, load=1)] + [Panel(length=1, EI=1, load=0)] * 11
    >>> round(composed_load_factor(Column(spans, supports=range(1, 12))) / math.pi**2, 9)
    1.0
    """
    panels = loaded_panels(column, 1.0)
    held = HOLDS[column.top].deflection and HOLDS[column.bottom].deflection and len(column.supports) == len(panels) - 1
    if not held or any(panel.increase for panel in panels):
        raise ValueError(
            "column must have a rigid support at every node, ends included, and no distributed load; "
            "for any other column scan composed_determinant, or use Column.load_factors"
        )
    largest = max(float(panel.z) for panel in panels)
    low, high = 0.0, 4 * math.pi**2 / largest  # the weakest span, clamped at both ends
    while high - low > 1e-14 * high:
        trials = np.linspace(low, high, 65)
        parts = [part for part, _ in _compose(column, loaded_panels(column, trials[1:-1]))]
        tests = [part[CLAMP] for part in parts] + ([] if HOLDS[column.bottom].rotation else [parts[-1][HINGE]])
        first_unstable = np.append(np.min(tests, axis=0) <= 0, True).argmax()
        low, high = trials[first_unstable : first_unstable + 2]
    return float(low + high) / 2
