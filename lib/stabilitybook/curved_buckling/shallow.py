"""An arch sinks before it buckles, and its thrust then grows faster than its load. A plane frame says by how much."""

import math

import numpy as np

from stabilitybook.curved_buckling.strips import Strips
from stabilitybook.curved_buckling.waves import Prestress
from stabilitybook.frames import Member, PlaneFrame

PIECES = 24
SLIGHT = 0.01  # an arch that sinks by less of its rise than this loses about that share of its load


def sunk_share(prestress: Prestress, factor: float) -> float:
    """The share of its rise by which an arch has sunk at this factor, in linear theory."""
    return float(factor * prestress.state.v.max() / (2 * prestress.rod.R * math.sin(prestress.span.angle / 4) ** 2))


def sinking_ratio(strips: Strips, prestress: Prestress, factor: float, thrust: float | None) -> float:
    """The share of `factor` at which the real arch is as near to buckling as the linear one is at all of it.

    `thrust` is the share of the mode that the normal force drives, and bending drives the rest. A ripple has none,
    and follows the largest compressive strain. If the arch snaps in its plane first, that decides.
    """
    sunk, s, rod = sunk_share(prestress, factor), prestress.resultants, prestress.rod
    if sunk < SLIGHT or not (prestress.load.q[1] or (prestress.load.M and prestress.span.ends[0] == "fork")):
        return 1 - min(max(0.0, sunk), SLIGHT)
    squeeze = -s.N.mean() / (rod.E * rod.constants.F)
    share = float(np.clip(squeeze / -prestress.strains.min() if thrust is None else thrust, 0, 1))
    frame = _frame(strips, prestress)
    path = frame.path(up_to=factor)
    steps = slice(None if path.limit_step is None else path.limit_step + 1)
    loads, forces = path.load_factors[steps], path.axial_forces[steps].mean(1)
    sinking = -path.displacements[steps, PIECES // 2, 1]
    linear = frame.path(up_to=1e-4 * factor / max(1, sunk))
    force, sag = (
        factor * each / linear.load_factors[-1]
        for each in (linear.axial_forces[-1].mean(), -linear.displacements[-1, PIECES // 2, 1])
    )
    nearness = share * forces / force + (1 - share) * sinking / sag
    if (nearness >= 1).any():
        end = int(np.argmax(nearness >= 1))
        return float(np.interp(1, nearness[end - 1 : end + 1], loads[end - 1 : end + 1]) / factor)
    if path.limit_step is None and rod.braced and thrust is not None and sunk > 0.5:
        raise ValueError(
            "the arch is too shallow to buckle: it bends through its chord like a beam. Follow it with "
            "stabilitybook.frames.PlaneFrame.path, or pass theory='classical' for the factor that ignores its sinking"
        )
    return float(loads[-1] / factor)


def _frame(strips: Strips, prestress: Prestress) -> PlaneFrame:
    """The line of the neutral points as a polygon, under the loads in its plane."""
    rod, span, load = prestress.rod, prestress.span, prestress.load
    c, angles = rod.constants, span.angle * np.linspace(-0.5, 0.5, PIECES + 1)
    outward, corner = np.column_stack([np.sin(angles), np.cos(angles)]), span.angle / PIECES
    # The corners stand out, so that the polygon lies along the circle on average and keeps its mean rise.
    radii = np.full(PIECES + 1, c.R_0 * (1 + corner**2 / 12))
    radii[[0, -1]] = c.R_0
    EI, EA = c.R_0 / (rod.unit_strains[1] ** 2).sum(), rod.E * c.F
    EI /= 1 + EI * strips.shear_flexibility[0, 0] * (2 * np.pi / prestress.length) ** 2  # shear, in two half-waves
    nodes, ends = (radii[:, None] * outward).tolist(), [0, PIECES]
    members = [Member(i, i + 1, EI, EA) for i in range(PIECES)]
    widths = np.full(PIECES + 1, (rod.radius - load._point[1]) * corner)
    widths[[0, -1]] /= 2
    loads = {i: [*force, 0.0] for i, force in enumerate((-load.q[1] * widths[:, None] * outward).tolist())}
    if span.ends[0] == "fork":
        loads[0][2], loads[PIECES][2] = -load.M, load.M
        if abs((pins := rod.radius - rod.held_point[1]) - c.R_0) > 0.01 * rod.size:  # arms reach out to the pins
            nodes += (pins * outward[ends]).tolist()
            members += [Member(0, PIECES + 1, EI, EA), Member(PIECES, PIECES + 2, EI, EA)]
            ends = [PIECES + 1, PIECES + 2]
        else:
            nodes[0], nodes[PIECES] = (pins * outward[ends]).tolist()
    return PlaneFrame(nodes, members, dict.fromkeys(ends, "pinned" if span.ends[0] == "fork" else "fixed"), loads)
