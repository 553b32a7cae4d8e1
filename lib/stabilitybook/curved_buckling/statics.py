"""The static solution: linear in the classical theory, and otherwise of second order.

A straight member then shears, but keeps its section. The walls of a curved one curl, so the strips solve it.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre
from scipy.linalg import cho_solve

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.deformed import Deformed, Loaded
from stabilitybook.curved_buckling.eigen import TOLERANCE, degrees, stiffening
from stabilitybook.curved_buckling.harmonic import ring_state
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.lowest import LONGEST_WHOLE, modes_below, solid
from stabilitybook.curved_buckling.ritz import Basis, basis_of, static_state, stresses_of, with_shears
from stabilitybook.curved_buckling.rod import Fields, Resultants, Rod, WallRod
from stabilitybook.curved_buckling.shallow import sunk_share
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.strips import Strips, strips_of
from stabilitybook.curved_buckling.validity import check_full_theory, check_span, check_turning
from stabilitybook.curved_buckling.waves import Prestress
from stabilitybook.curved_buckling.whole import WholeMember

SUNK = 0.04  # of its rise; the thrust of an arch, and so its deflection, then exceeds ours by about that share
_PROBE = np.linspace(0, 1, 401)


class Solution(NamedTuple):
    """The state, resultants and St Venant torque at the stations; and the `walls`' own, if the strips were solved."""

    state: Fields
    resultants: Resultants
    venant: FloatArray
    walls: Loaded | None = None


@dataclass(frozen=True)
class _ShearingRod(WallRod):
    """A rod that shears as the `strips` do."""

    strips: Strips

    @property
    def shear(self) -> FloatArray:
        return self.strips.shear_flexibility


def solve_statics(rod: Rod, span: Span, load: Load, where: FloatArray, classical: bool) -> Solution:
    """The solution at the shares `where` of the span."""
    if classical or not isinstance(rod, WallRod):
        return _refined(rod, span, load, where, second_order=False)
    check_full_theory(rod)
    prestress, strips = Prestress(solid(rod), span, load), strips_of(rod)
    check_span(prestress)
    if lowest := modes_below(rod, prestress, 1, 1.0):
        raise _buckles(lowest[0].factor)
    if span.is_arch and (sunk := abs(sunk_share(prestress, 1))) > SUNK:
        raise ValueError(
            f"the arch is shallow for this load: it moves by {sunk:.0%} of its rise, which changes its thrust. "
            "Use stabilitybook.frames.PlaneFrame.path, or theory='classical' for the linear solution"
        )
    if (
        span.is_straight
        or not strips.contour.folds
        or (prestress.length > LONGEST_WHOLE * rod.size and not span.is_ring)
    ):
        shearing = _ShearingRod(rod.E, prestress.rod.G, rod.braced, rod.section, strips)
        return _refined(shearing, span, load, where, second_order=True)
    shares = np.append(where, _PROBE)
    tables = _ring(strips, load, shares) if span.is_ring else WholeMember(strips, span, load).second_order(shares)
    check_turning(Deformed(strips, tables[0]).fields, 1.0, "under this load", "Check the units")
    return _from_strips(strips, span, where, *tables)


def _ring(strips: Strips, load: Load, where: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """A ring is the problem with k = 0. Only its movement along x needs holding."""
    (fibre, (arm, _), h), rod, plane = strips.fibre(load._point), strips.rod, strips.contour.in_plane
    held = math.sqrt(rod.E * rod.constants.F) / rod.radius * strips.slide[0]
    root = np.linalg.qr(np.vstack([strips.strains[0], held])[:, plane], mode="r")
    unknowns = np.zeros((len(plane), len(where)))
    unknowns[plane] = cho_solve((root, False), h * load.q[1] * (fibre[1] + arm * strips.slide[2])[plane, None])
    strains = strips.strains[0] @ unknowns
    return unknowns, strains, 0 * strains


def _from_strips(
    strips: Strips, span: Span, where: FloatArray, unknowns: FloatArray, strains: FloatArray, slopes: FloatArray
) -> Solution:
    """The resultants are the work of the walls' stresses on the strains of a section that keeps its shape.

    The tables run over `where` and then over the probe. Equilibrium makes N, Mx, My and T smooth, but the splines
    meet it only on average, and worst at the ends. So those four are fitted, with little weight there.
    """
    rod, work, count = strips.rod, np.array([[1], [-1], [-1], [-1]]) * strips.imposed.T, len(where)
    (N, Mx, My, Mw), venant = work @ strains, strips.st_venant(strains)
    T = 0 * venant if rod.braced else venant + work[3] @ slopes * rod.radius / rod.R
    degree, weights = 0 if span.is_ring else 5 + math.ceil(2 * span.angle), _PROBE * (1 - _PROBE)
    fits = [Legendre.fit(_PROBE, each[count:], degree, (0, 1), w=weights) for each in (N, Mx, My, T)]
    (N, Mx, My, T), (dMx, dMy) = (fit(where) for fit in fits), (fit.deriv()(where) / span.angle for fit in fits[1:3])
    walls, unused = Loaded(strips, unknowns[:, :count], strains[:, :count]), np.zeros((4, count))
    resultants = Resultants._make([N, Mx, My, Mw[:count], *unused, T, (dMy - T) / rod.R, dMx / rod.R])
    return Solution(walls.fields, resultants, venant[:count], walls)


def _refined(rod: Rod, span: Span, load: Load, where: FloatArray, second_order: bool) -> Solution:
    if span.is_ring:
        moved, stressed = (np.outer(values, np.ones_like(where)) for values in ring_state(rod, load))
        return Solution(Fields(*moved), Resultants(*stressed), 0 * where)
    previous = None
    for degree in degrees(span, 4):
        basis = basis_of(rod, span, degree)
        amounts, s = static_state(rod, basis, load)
        if second_order:
            amounts, s = _second_order(rod, basis, load, amounts, s)
        state, venant = basis.combined(amounts), stresses_of(rod, basis, amounts)[1]
        to_stations = basis.mesh.interpolation(np.append(where, np.linspace(0, 1, 21))).T
        # Each strain is scaled by the root of its stiffness, so that one tolerance serves them all.
        torsion = [math.sqrt(rod.twisting) * state.psi, math.sqrt(rod.warping) * state.dpsi]
        strains = np.vstack([rod.bending(s), torsion]) @ to_stations
        if previous is not None and np.abs(strains - previous).max() <= TOLERANCE * np.abs(strains).max():
            if second_order:
                check_turning(state, 1.0, "under this load", "Check the units")
            to = to_stations[:, : len(where)]
            return Solution(Fields(*np.array(state) @ to), Resultants(*np.array(s) @ to), venant @ to)
        previous = strains
    raise ValueError(f"the static solution did not converge to {TOLERANCE:g} by degree {degree}")


def _second_order(
    rod: Rod, basis: Basis, load: Load, linear: FloatArray, s: Resultants
) -> tuple[FloatArray, Resultants]:
    """Equilibrium in the deflected shape, under the stresses of the linear solution."""
    matrix = np.eye(len(linear)) + stiffening(rod, basis, s, load)
    if (least := np.linalg.eigvalsh(matrix)[0]) <= 0:
        raise _buckles(1 / (1 - least))
    amounts = np.linalg.solve(matrix, linear).astype(float)
    stresses, venant = stresses_of(rod, basis, amounts - linear)
    torque = 0 * venant if rod.braced else venant + basis.mesh.slope(stresses[3]) / (rod.R * basis.span.angle)
    return amounts, Resultants(*np.add(s, with_shears(rod, basis, stresses, torque)))


def _buckles(factor: float) -> ValueError:
    return ValueError(
        f"load buckles the member at a factor of about {factor:.3g}, so it has no static state to give: see "
        "load_factors and modes. Reduce the load, brace the member, or pass theory='classical' for the linear solution"
    )
