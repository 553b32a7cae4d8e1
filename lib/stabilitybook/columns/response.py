"""The second-order response of a column to lateral loads, moments and a bow."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.chebyshev import chebder

from stabilitybook._checks import FloatArray
from stabilitybook.columns import _banded
from stabilitybook.columns._chain import Chain, Piece
from stabilitybook.columns._collocation import FORCES, MOTION, ORDER, OWN, POINTS, STATE, Mesh, curves, cut, solve
from stabilitybook.columns._fit import Cells, Function, evaluate, fit_bow
from stabilitybook.columns._shape import Shape, derivative
from stabilitybook.columns.panel import depths

_LARGE_SLOPE = 0.5  # its sine is 4% smaller


@dataclass(frozen=True, eq=False)
class Response(Shape):
    """A column in equilibrium in its bent shape. `Column.response` makes these.

    Attributes
    ----------
    load_factor : float
        The factor by which every load was multiplied.
    reactions : dict of int to float
        The sideways force on the column from each held end, support and lateral spring, by node. It is positive
        the same way as a lateral load, so a brace that holds back a positive deflection has a negative one.
    reaction_moments : dict of int to float
        The moment on the column from each end that cannot turn and each rotational spring, signed like `moments`.
    """

    reactions: dict[int, float]
    reaction_moments: dict[int, float]


def _cut_at(piece: Piece, edges: list[float]) -> list[Piece]:
    """Cut a piece wherever a cell of the bow ends, since the bow may have a kink there."""
    first, last = (piece.top + share * piece.length for share in (1e-12, 1 - 1e-12))
    inside = edges[bisect_right(edges, first) : bisect_left(edges, last)]
    starts = [0, *((edge - piece.top) / piece.length for edge in inside)]
    return piece.split(starts, np.diff([*starts, 1]).tolist()) if inside else [piece]


def _slope_at_points(bow: Cells, mesh: Mesh) -> FloatArray:
    s = mesh.top[:, None] + mesh.length[:, None] * POINTS
    cell = np.searchsorted(bow.starts[1:], s.mean(axis=1), side="right")
    x = (s - bow.starts[cell, None]) / bow.widths[cell, None]
    return evaluate(chebder(bow.series[cell], axis=1), x) * 2 / bow.widths[cell, None]


def respond(
    chain: Chain,
    load_factor: float,
    loads: tuple[Mapping[int, float], Mapping[int, float]],
    sprung: tuple[Collection[int], Collection[int]],
    bow: Function | None,
    any_slope: bool,
) -> Response:
    """The response of a column that is stable at `load_factor`.

    `loads` holds the forces and the moments, and `sprung` the nodes with lateral and with rotational springs.
    """
    L, factor = chain.length_unit, load_factor / chain.factor_unit
    force_unit, moment_unit = units = np.array([chain.EI_unit / L / L, chain.EI_unit / L])
    cells = fit_bow(bow, np.array(depths(chain.panels))) if bow else Cells(np.zeros(1), np.ones(1), np.zeros((1, 2)))
    edges = cells.starts.tolist()
    pieces = [part for piece in chain.pieces for part in _cut_at(piece, edges)]
    mesh = cut(pieces, factor)

    panel = np.array([piece.panel for piece in pieces])[mesh.piece]
    joints = np.searchsorted(panel, range(len(chain.nodes)))  # those that are the column's nodes
    applied = np.zeros((len(panel) + 1, 2))
    for kind, given in enumerate(loads):
        applied[joints[list(given)], kind] = list(given.values())
    spread, bow_slope = np.array([p.lateral_load for p in chain.panels])[panel], _slope_at_points(cells, mesh)
    with np.errstate(all="ignore"):
        applied, spread = applied * load_factor / units, spread * load_factor * L / force_unit
        if not all(np.abs(x).max() < 1e100 for x in (applied, spread, bow_slope)):
            raise ValueError("lateral_load, lateral_loads, moments or bow is far too large for this column's EI")

    solution = solve(mesh, factor, load=spread, bow=bow_slope)
    (ends,) = solution.ends
    equations = _banded.join(pieces, chain.nodes[-1], mesh, ends, applied)
    tops, springs = _banded.equilibrium(equations), equations.springs
    y, moment = curves(mesh, solution, tops)

    # A restraint supplies the jump in H or m that the applied load does not.
    bottoms = np.einsum("sij,sj->si", ends[..., STATE], tops) + ends[..., OWN]
    held = np.vstack([[0, 0], bottoms[:, FORCES]]) - np.vstack([tops[:, FORCES], [0, 0]]) - applied
    soft = springs < 1  # where that difference would cancel
    held[soft] = -springs[soft] * np.vstack([tops, bottoms[-1]])[:, MOTION][soft]
    reactions, reaction_moments = (
        {i: float(held[j, kind] * units[kind]) + 0.0 for i, j in enumerate(joints) if springs[j, kind] or i in named}
        for kind, named in enumerate(sprung)
    )
    slopes = np.abs(derivative(y) @ np.vander(POINTS, ORDER, True).T / mesh.length[:, None] + bow_slope)
    slope = slopes[mesh.length >= min(1e-4, mesh.length.max())].max()  # not the very tip of a taper
    if slope > _LARGE_SLOPE and not any_slope:
        raise ValueError(
            f"the bent column's slope reaches {slope:.2g}, but second-order theory holds only for small slopes. "
            "Check that the loads, bow and EI share one set of units. For large deflections use "
            'frames.PlaneFrame.path; for the small-slope answer all the same, response(theory="classical")'
        )
    return Response(load_factor, chain, mesh.top, mesh.length, y * L, moment * moment_unit, reactions, reaction_moments)
