"""A built-up column as a space frame: its members, its supports, and what kind of mode it buckles in."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook._plot import Axes
from stabilitybook.built_up import _plots
from stabilitybook.built_up._layout import LACINGS, SHAPES, Lacing
from stabilitybook.built_up._space_frame import IntArray, buckle

# GJ / EI of an angle. No usual section has much less.
OPEN_SECTION = 0.02
# One cubic element describes a member well up to about this share of the member's Euler load.
_ONE_ELEMENT = 0.5
_SLENDEREST = 1e7  # the width over a member's radius of gyration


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
        return _plots.buckled(ax, self.nodes, self.bars, np.vstack([self.mode, self.bar_mode]), self.kind, self.load)


def solve(
    shape: str,
    lacing: Lacing,
    sizes: Mapping[str, float],
    panels: int,
    torsion: float = OPEN_SECTION,
    divisions: int = 2,
    refine: bool = True,
) -> FrameBuckling:
    """The lowest mode. `sizes` has the names of `BuiltUpColumn`; a bar with no inertia there is pinned and straight.

    With `refine`, a member that is near to buckling by itself gets more elements.
    """
    chords, width, area = SHAPES[shape].chords, sizes["width"], sizes["chord_area"]
    # Solve with h and E Af as units, so that the user's choice of units cannot affect the rounding.
    corner = 2 * np.pi * (np.arange(chords) + (0.5 if chords > 2 else 0)) / chords
    plan = np.column_stack([np.cos(corner), np.sin(corner)]) / (2 * math.sin(math.pi / chords))
    levels = np.linspace(0, sizes["length"] / width, panels * divisions + 1)
    nodes = np.column_stack([np.tile(plan, (levels.size, 1)), np.repeat(levels, chords)])
    members = _members(lacing, np.arange(len(nodes)).reshape(-1, chords), divisions, "tie_area" in sizes)
    rows = []
    for kind, ends in members.items():
        EA, EI = sizes[f"{kind}_area"] / area, sizes.get(f"{kind}_inertia", 0) / (area * width**2)
        if 0 < EI < _SLENDEREST**-2 * EA:
            raise ValueError(
                f"{kind}_inertia is too small for this {kind}_area and width: rounding would decide the load. "
                "Check the units, or leave it out for a member that does not buckle between its joints"
            )
        # The two faces of a two-chord column lie on one another.
        faces = 1 if kind == "chord" else 1 / SHAPES[shape].share
        rows.append(np.tile(faces * np.array([EA, EI, torsion * EI]), (len(ends), 1)))
    ends, rigidity, first_bar = np.vstack(list(members.values())), np.vstack(rows), len(members["chord"])

    factor, mode, used = _supported(nodes, ends, rigidity, chords)
    coarse, bars = refine & (np.abs(used) > _ONE_ELEMENT), ends[first_bar:]
    if divisions == 1 and coarse[:first_bar].any():
        return solve(shape, lacing, sizes, panels, torsion, 2)
    frame, chosen = (nodes, ends, rigidity), coarse
    for _ in range(4):
        if not chosen.any():
            break
        frame = _halve(*frame, chosen)
        factor, mode, used = _supported(*frame, chords)
        chosen = used < -2  # A taut bar bends only near its ends, and a long element would hold its joints too well.
    mode[:, 2] -= mode[: len(nodes), 2].mean()
    straight = mode[ends].mean(axis=1)
    middles = straight.copy()
    middles[coarse] = mode[len(nodes) :][: coarse.sum()]
    mode, bar_mode = mode[: len(nodes)], middles[first_bar:]
    # A chord's own half-wave is a few panels at most, and less than the column unless a zigzag leaves it free so far.
    longest = divisions * min(3, max(0.7 * panels, 2.5 * (lacing == LACINGS[1])))
    kind = _kind(mode.reshape(-1, chords, 3), bar_mode - straight[first_bar:], plan, longest)
    largest = np.linalg.norm(np.vstack([mode, bar_mode]), axis=1).max()
    return FrameBuckling(
        float(factor * sizes["E"] * area), nodes * width, bars, mode / largest, bar_mode / largest, kind
    )


def _kind(mode: FloatArray, bows: FloatArray, plan: FloatArray, longest: float) -> str:
    """The mode's name in `buckling_loads`, from the chords' movement at each level and the bows of the bars."""
    sideways = mode[..., 0] + 1j * mode[..., 1]
    if np.linalg.norm(bows, axis=1).max() > np.abs(sideways).max():
        return "diagonal"
    steps = np.pi * np.linalg.norm(sideways) / np.linalg.norm(np.diff(sideways, axis=0))  # elements in a half-wave
    if steps < longest:
        return "chord"
    corner = (plan @ [1, 1j]) / np.linalg.norm(plan[0])
    parts = {"bending": sideways.sum(axis=1)}
    if len(plan) > 2:
        parts["twisting"] = (sideways @ corner.conj()).imag
    if len(plan) == 4:
        parts["racking"] = (sideways @ corner).imag
    return max(parts, key=lambda name: float(np.linalg.norm(parts[name])))


def _supported(
    nodes: FloatArray, ends: IntArray, rigidity: FloatArray, chords: int
) -> tuple[float, FloatArray, FloatArray]:
    """`buckle`, with the column's supports and load. The chords' nodes come first, level by level."""
    z = nodes[:, 2]
    foot, head = np.arange(chords), np.flatnonzero(z == z.max())[:chords]
    held, loads = np.zeros((len(nodes), 6), bool), np.zeros((len(nodes), 6))
    held[foot, :2] = held[head, :2] = True
    held[0, 2] = True  # The loads balance, so this only stops the column from drifting along its axis.
    held[:, [1, 3, 5]] |= chords == 2
    on_one_chord = (nodes[ends[:, 0], :2] == nodes[ends[:, 1], :2]).all(axis=1)
    held[foot, 5] |= not rigidity[~on_one_chord, 1].any()  # Pinned bars leave each chord free to spin.
    loads[foot, 2], loads[head, 2] = 1 / chords, -1 / chords
    order = np.argsort(z, kind="stable")  # for a narrow band
    place = np.argsort(order)
    try:
        factor, mode, used = buckle(nodes[order], place[ends], rigidity, held[order], loads[order])
    except np.linalg.LinAlgError:
        raise ValueError(
            "column must have members of comparable stiffness: rounding would spoil this one's load. Make its "
            'stiffest members less stiff, or take Engesser\'s load from critical_load(theory="classical")'
        ) from None
    return factor, mode[place], used


def _halve(
    nodes: FloatArray, ends: IntArray, rigidity: FloatArray, chosen: np.ndarray
) -> tuple[FloatArray, IntArray, FloatArray]:
    """The same frame with a further node in the middle of each chosen element."""
    middle = len(nodes) + np.arange(chosen.sum())
    halves = [np.column_stack([ends[chosen, side], middle]) for side in (0, 1)]
    return (
        np.vstack([nodes, nodes[ends[chosen]].mean(axis=1)]),
        np.vstack([ends[~chosen], *halves]),
        np.vstack([rigidity[~chosen], rigidity[chosen], rigidity[chosen]]),
    )


def _members(lacing: Lacing, grid: IntArray, divisions: int, ties: bool) -> dict[str, IntArray]:
    """The end nodes of the members of each kind. `grid[level, chord]` is a node's number."""

    def pairs(first: IntArray, second: IntArray) -> IntArray:
        return np.column_stack([first.ravel(), second.ravel()])

    left, chords = grid[::divisions], grid.shape[1]
    right = np.roll(left, -1, axis=1)
    if chords == 2:
        left, right = left[:, :1], right[:, :1]
    members = {"chord": pairs(grid[:-1], grid[1:])}
    if lacing.struts:
        members["strut"] = pairs(left, right)
    rising, falling = pairs(left[:-1], right[1:]), pairs(right[:-1], left[1:])
    if lacing.diagonals == 2:
        members["diagonal"] = np.vstack([rising, falling])
    elif lacing.diagonals == 1:
        panel, face = np.indices(left[1:].shape).reshape(2, -1, 1)
        turns = panel * (not lacing.in_series) + face * (chords == 4)
        members["diagonal"] = np.where(turns % 2, falling, rising)
    if ties:  # from corner to corner of a square
        members["tie"] = pairs(left[:, :2], left[:, 2:])
    return members
