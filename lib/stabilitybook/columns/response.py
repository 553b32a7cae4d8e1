"""The second-order response of a column to lateral loads, moments and a bow."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.polynomial.chebyshev import chebder

from stabilitybook._checks import FloatArray
from stabilitybook.columns import _banded, _collocation
from stabilitybook.columns._fit import Cells, evaluate, fit_bow
from stabilitybook.columns._shape import Curves, Shape
from stabilitybook.columns._sweep import Chain

if TYPE_CHECKING:
    from stabilitybook.columns.column import Column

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


def _bowed_mesh(chain: Chain, factor: float, bow: Cells) -> tuple[_collocation.Mesh, FloatArray]:
    """Segments that end wherever a cell of the bow does, and the slope of the bow at their points."""
    assert chain.extras is not None
    tops, lengths = chain.extras.tops, np.array([piece.length for piece in chain.pieces])
    within = np.searchsorted(tops[1:], bow.starts, side="right")
    at = (bow.starts - tops[within]) / lengths[within]
    inner = (at > 1e-12) & (at < 1 - 1e-12)
    piece, start = np.append(np.arange(len(tops)), within[inner]), np.append(np.zeros(len(tops)), at[inner])
    order = np.lexsort((start, piece))
    piece, start = piece[order], start[order]
    end = np.append(np.where(np.diff(piece), 1.0, start[1:]), 1.0)
    mesh = _collocation.cut(chain, factor, (piece, start, end - start))
    s = (tops[mesh.piece] + mesh.start * lengths[mesh.piece])[:, None] + mesh.length[:, None] * _collocation.POINTS
    cell = np.searchsorted(bow.starts[1:], s.mean(axis=1), side="right")
    x = np.clip((s - bow.starts[cell, None]) / bow.widths[cell, None], 0, 1)
    return mesh, evaluate(chebder(bow.series[cell], axis=1), x) * 2 / bow.widths[cell, None]


def respond(
    column: "Column",
    chain: Chain,
    load_factor: float,
    forces: Mapping[int, float],
    moments: Mapping[int, float],
    bow: Callable[[Any], Any] | None,
    any_slope: bool,
) -> Response:
    """The response of a column that is stable at `load_factor`, from its chain with `extras`."""
    assert chain.extras is not None
    L, n = column.length, len(column.panels)
    units = np.array([column._EI_unit / L / L, column._EI_unit / L])  # of force and moment
    cells = fit_bow(bow, column.nodes) if bow else Cells(np.zeros(1), np.ones(1), np.zeros((1, 2)))
    mesh, bow_slope = _bowed_mesh(chain, load_factor / column._factor_unit, cells)
    panel = chain.extras.panel[mesh.piece]
    joints = np.searchsorted(panel, np.arange(n + 1))
    applied = np.zeros((len(panel) + 1, 2))
    for kind, loads in enumerate((forces, moments)):
        applied[joints[list(loads)], kind] = list(loads.values())
    spread = np.array([p.lateral_load for p in column.panels])[panel]
    springs, hinged, tops = _banded.joints(chain, mesh)
    with np.errstate(all="ignore"):
        applied, spread = applied * load_factor / units, spread * load_factor * L / units[0]
        if not all(np.abs(x).max() < 1e100 for x in (applied, spread, bow_slope)):
            raise ValueError("lateral_load, lateral_loads, moments or bow is far too large for this column's EI")
    solution = _collocation.solve(mesh, spread, bow_slope)
    state = _banded.equilibrium(solution.ends, springs, hinged, applied)
    deflections, bending = _collocation.curves(mesh, solution, state, loaded=True)

    # A restraint supplies the jump in H or m that the applied load does not.
    bottoms = np.einsum("sij,sj->si", solution.ends[..., :4], state) + solution.ends[..., 4]
    held = np.vstack([[0, 0], bottoms[:, 2:]]) - np.vstack([state[:, 2:], [0, 0]]) - applied
    soft = springs < 1  # where that difference would cancel
    held[soft] = -springs[soft] * np.vstack([state[:, :2], bottoms[-1:, :2]])[soft]
    reactions, reaction_moments = (
        {i: float(held[j, kind] * units[kind]) + 0.0 for i, j in enumerate(joints) if springs[j, kind] or i in named}
        for kind, named in enumerate((column.lateral_springs, column.rotational_springs))
    )
    slopes = np.abs(np.einsum("spc,sc->sp", solution.rates[:, 0], np.c_[state, np.ones(len(state))]) + bow_slope)
    slope = slopes[mesh.length >= min(1e-4, mesh.length.max())].max()  # not the very tip of a taper
    if slope > _LARGE_SLOPE and not any_slope:
        raise ValueError(
            f"the bent column's slope reaches {slope:.2g}, but second-order theory holds only for small slopes. "
            "Check that the loads, bow and EI share one set of units. For large deflections use "
            'frames.PlaneFrame.path; for the small-slope answer all the same, response(theory="classical")'
        )
    curves = Curves(L, tops, mesh.length, deflections * L, bending * units[1])
    return Response(load_factor, column, curves, reactions, reaction_moments)
