"""The real lattice, bar by bar: a check on the smeared formulas that shares none of their assumptions."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from stabilitybook._checks import FloatArray, check_kind, integer, is_classical, number
from stabilitybook.built_up import _lattice, _plots
from stabilitybook.built_up._modes import MOST_PANELS, euler_of_chords
from stabilitybook.built_up._space_frame import IntArray
from stabilitybook.built_up.column import BuiltUpColumn

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False)
class FrameBuckling:
    """The lowest buckling load of a lattice, and its mode.

    Attributes
    ----------
    load : float
        The whole compression at buckling.
    nodes : ndarray
        A row (x, y, z) for each node, z running along the column. They go level by level, so with m chords
        `nodes[i::m]` is chord i.
    bars : ndarray
        The two nodes of each strut and diagonal.
    mode : ndarray
        The movement of each node. A square or a triangle buckles as easily in one direction as in another, so the
        direction of the mode means nothing.
    bar_mode : ndarray
        The movement of the middle of each bar. The largest movement here or in `mode` is 1.
    kind : str
        The mode's name in `BuiltUpColumn.buckling_loads`.
    """

    load: float
    nodes: FloatArray
    bars: IntArray
    mode: FloatArray
    bar_mode: FloatArray
    kind: str

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the buckled lattice, lying down, from the side on which it moves most.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        return _plots.mode(self, ax)


def frame_buckling(
    column: BuiltUpColumn, *, torsion: float = _lattice.OPEN_SECTION, divisions: int = 2, theory: str = "full"
) -> FrameBuckling:
    """The lowest mode of all of a column, as a space frame with rigid joints.

    The ends of the chords are held sideways, are free to turn, and share the load equally. There are no
    diaphragms, and crossed diagonals are not joined where they cross. The zigzags of a square meet at common
    nodes; those of a triangle cannot, and are staggered. Two chords can leave the plane of their lacing only
    if they have a `chord_lateral_inertia`.

    Parameters
    ----------
    column : BuiltUpColumn
        One column, 2 to 400 whole panels h cot θ long. Every member needs its inertia, which is used about
        both axes. A member meant to be rigid needs only a thousand times the usual size; far more is refused,
        because of rounding.
    torsion : float
        GJ / EI of every member: about 0.02 for an angle and 0.77 for a round tube.
    divisions : int
        Elements in a panel of a chord, 1 to 8. Two find its buckling between joints to about 1%, and are taken
        in place of one where that matters.
    theory : {"full", "classical"}
        `"classical"` keeps to `divisions`, to one element in each lacing bar, so that none buckles between its
        ends, and to the plane of two chords.

    Returns
    -------
    FrameBuckling
        The load and the mode.
    """
    check_kind("column", column, BuiltUpColumn)
    torsion = number("torsion", torsion, least=1e-4, most=10)
    divisions, full = integer("divisions", divisions, 1, 8), not is_classical(theory)
    panels, lacing = _panels(column), column._lacing
    members = ["chord", *["strut"] * lacing.struts, *["diagonal"] * lacing.diagonals]
    names = ["length", "width", "E", *(f"{member}_{size}" for member in members for size in ("area", "inertia"))]
    sizes = {name: _size(column, name) for name in names}
    found = _lattice.solve(column.shape, lacing, sizes, panels, torsion, divisions, refine=full)
    if full and column.chord_lateral_inertia is not None:
        lateral = euler_of_chords(column, _size(column, "chord_lateral_inertia"))
        if lateral < found.load:
            z = np.concatenate([found.nodes[:, 2], found.nodes[found.bars, 2].mean(axis=1)])
            wave = np.outer(np.sin(np.pi * z / column.length), [0, 1, 0])
            mode, bar_mode = np.split(wave / wave.max(), [len(found.nodes)])
            return FrameBuckling(float(lateral), found.nodes, found.bars, mode, bar_mode, "lateral")
    return FrameBuckling(*found)


def _size(column: BuiltUpColumn, name: str) -> float:
    return number(name, getattr(column, name), above=0)


def _panels(column: BuiltUpColumn) -> int:
    length, width, angle = (_size(column, name) for name in ("length", "width", "angle_deg"))
    panels = length / width * math.tan(math.radians(angle))
    whole = min(max(round(panels), 2), MOST_PANELS)
    if abs(panels - whole) > 1e-4 * whole:
        raise ValueError(
            f"angle_deg must divide the length into 2 to {MOST_PANELS} whole panels, got {panels:.6g}; "
            f"the nearest that does is {math.degrees(math.atan(whole * width / length)):.5f}"
        )
    return whole
