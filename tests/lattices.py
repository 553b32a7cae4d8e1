"""The 12 m mast followed past buckling, bar by bar. Neither model knows anything of β²."""

import math
from functools import cache
from unittest import mock

import numpy as np
from scipy.sparse import coo_array, csc_array
from scipy.sparse.linalg import splu

from stabilitybook.built_up import BuiltUpColumn, frame_buckling
from stabilitybook.built_up._space_frame import _lateral
from stabilitybook.frames import Member, PlaneFrame


def mast(panels, chord_inertia=164e3, diagonal_inertia=2e4):
    angle = math.degrees(math.atan(panels * 500 / 12e3))
    return BuiltUpColumn("square", 1, 12e3, 500, angle, 210e3, 900, 200, None, chord_inertia, diagonal_inertia)


@cache
def face_coefficient(chord_inertia, panels=41):
    """c of one face as a plane frame: continuous chords, pinned diagonals and a stiff bar across each end.

    `panels` must be odd. Otherwise the two chords end differently, and the face bows from the start.
    """
    E, foot = 210e3, 2 * panels + 2
    nodes = [(x, 12e3 * k / panels) for k in range(panels + 1) for x in (-250, 250)] + [(0, 0), (0, 12e3)]
    members = [Member(i, i + 2, E * chord_inertia, E * 900) for i in range(2 * panels)]
    members += [Member(2 * k + k % 2, 2 * k + 3 - k % 2, E * 2e4, E * 200, pinned="both") for k in range(panels)]
    members += [Member(foot + end, 2 * panels * end + side, E * 1e9, E * 1e5) for end in (0, 1) for side in (0, 1)]
    frame = PlaneFrame(nodes, members, {foot: "pinned", foot + 1: "x"}, {foot + 1: (0, -1e6)})
    # Only the start of the path is wanted, and the rest would take a minute.
    with mock.patch("stabilitybook.frames._continuation._MOST_STEPS", 30):
        path = frame.path()
    assert path.kind == "bifurcation"
    start = slice(path.limit_step + 1, path.limit_step + 6)
    bow = path.displacements[start, panels - 1 : panels + 3, 0].mean(axis=1)
    slope, critical = np.polyfit((np.pi * bow / 12e3) ** 2, path.load_factors[start], 1)
    return slope / critical


@cache
def racking_loss(diagonal_inertia, plates):
    """The share of its load that the mast of 42 panels has lost at a bow of L/200 towards a corner."""
    loads = loads_at(mast(42, diagonal_inertia=diagonal_inertia), [2, 5, 10, 20, 30, 40, 50, 60], plates)
    return 1 - loads[-1] / loads[0]


def loads_at(column, bows, plates=False):
    """The loads on a square column at these mid-span deflections towards a corner, which must grow from near zero.

    It is a rigid-jointed space frame, for moderate rotations. Its ends are held square.
    With `plates` they also stay plane.
    """
    lattice = frame_buckling(column, divisions=1)
    nodes = lattice.nodes / column.width
    count = len(nodes)
    chords = np.column_stack([np.arange(count - 4), np.arange(4, count)])
    ends = np.vstack([chords, lattice.bars])
    is_chord = np.arange(len(ends)) < len(chords)
    EA = np.where(is_chord, 1, column.diagonal_area / column.chord_area)
    EI = np.where(is_chord, column.chord_inertia, column.diagonal_inertia) / (column.chord_area * column.width**2)
    span = nodes[ends[:, 1]] - nodes[ends[:, 0]]
    length = np.linalg.norm(span, axis=1)
    axis, zero = span / length[:, None], np.zeros_like(span)
    stretch, twist = np.hstack([-axis, zero, axis, zero]), np.hstack([zero, -axis, zero, axis])

    def outer(x):
        return x[:, :, None] * x[:, None, :]

    def times(size, matrices):
        return size[:, None, None] * matrices

    bending, bowing = _lateral(axis, length)
    bending = times(EI / length**3, bending) + times(0.02 * EI / length, outer(twist))
    bowing = times(1 / length, bowing + outer(stretch))  # a member lengthens by stretch·u + u·bowing·u/2
    dofs = np.arange(6 * count).reshape(-1, 6)[ends].reshape(-1, 12)
    rows, columns = (x.ravel() for x in np.broadcast_arrays(dofs[:, :, None], dofs[:, None, :]))

    free, load, gauge, warps = np.ones((count, 6), bool), *np.zeros((2, count, 6)), np.zeros((2, count, 6))
    free[:4, :2] = free[-4:, :2] = free[0, 2] = False
    load[:4, 2], load[-4:, 2] = 0.25, -0.25
    warps[0, :4, 2] = warps[1, -4:, 2] = [1, -1, 1, -1]
    plate = csc_array(warps.reshape(2, -1))
    springs = 1e3 * plates * plate.T @ plate
    corner = nodes[0, :2] / np.linalg.norm(nodes[0, :2])
    gauge[count // 2 - 2 : count // 2 + 2, :2] = corner / 4
    free, load, gauge = np.flatnonzero(free), load.ravel(), gauge.ravel()

    u, P, found = np.zeros((count, 6)), lattice.load / (column.E * column.chord_area), []
    wave = np.pi * nodes[:, 2] / nodes[-1, 2]
    u[:, :2] = bows[0] / column.width * np.sin(wave)[:, None] * corner
    u[:, 2] = -P / 4 * nodes[:, 2]
    u = u.ravel()
    for bow in bows:
        for _ in range(30):
            local = u[dofs]
            bowed = (bowing @ local[..., None])[..., 0]
            tension, slope = EA / length * ((stretch + bowed / 2) * local).sum(axis=1), stretch + bowed
            forces = (bending @ local[..., None])[..., 0] + tension[:, None] * slope
            residual = np.bincount(dofs.ravel(), forces.ravel()) + springs @ u - P * load
            blocks = bending + times(tension, bowing) + times(EA / length, outer(slope))
            tangent = (coo_array((blocks.ravel(), (rows, columns))) + springs).tocsc()[free][:, free]
            mend, along = splu(tangent, "NATURAL").solve(np.column_stack([-residual[free], load[free]])).T
            more = (bow / column.width - gauge @ u - gauge[free] @ mend) / (gauge[free] @ along)
            u[free] += mend + more * along
            P += more
            if abs(more) < 1e-8 * P and np.abs(residual[free]).max() < 1e-6 * P:
                break
        else:
            raise ArithmeticError(f"no equilibrium at a bow of {bow}")
        found.append(P * column.E * column.chord_area)
    return np.array(found)
