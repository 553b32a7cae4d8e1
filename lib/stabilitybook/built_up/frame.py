"""The real lattice, bar by bar: a check on the smeared formulas that shares none of their assumptions."""

import math
from dataclasses import replace

import numpy as np

from stabilitybook._checks import check_kind, integer, is_classical, number
from stabilitybook.built_up import _lattice
from stabilitybook.built_up._lattice import FrameBuckling
from stabilitybook.built_up._modes import MOST_PANELS, euler_of_chords
from stabilitybook.built_up.column import BuiltUpColumn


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
            return replace(found, load=float(lateral), mode=mode, bar_mode=bar_mode, kind="lateral")
    return found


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
