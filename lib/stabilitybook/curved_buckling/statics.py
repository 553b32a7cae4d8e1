"""The static solution, refined until it stops changing: linear, or of second order with the walls' own flexibility."""

import math
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.eigen import TOLERANCE, degrees, stiffening
from stabilitybook.curved_buckling.flexible import flexible
from stabilitybook.curved_buckling.harmonic import ring_state
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.lowest import modes_below, solid
from stabilitybook.curved_buckling.ritz import Basis, basis_of, static_state, stresses_of, with_shears
from stabilitybook.curved_buckling.rod import Fields, Resultants, Rod, WallRod
from stabilitybook.curved_buckling.shallow import sunk_share
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.validity import check_full_theory, check_span, check_turning
from stabilitybook.curved_buckling.waves import Prestress

SUNK = 0.04  # of its rise; the thrust of an arch, and so its deflection, then exceeds ours by about that share


class Solution(NamedTuple):
    """The `rod` that was solved, and its state, resultants and St Venant torque at the stations."""

    rod: Rod
    state: Fields
    resultants: Resultants
    venant: FloatArray


def solve_statics(rod: Rod, span: Span, load: Load, where: FloatArray, classical: bool) -> Solution:
    """The solution at the shares `where` of the span."""
    if classical or not isinstance(rod, WallRod):
        return _refined(rod, span, load, where, second_order=False)
    check_full_theory(rod)
    prestress = Prestress(solid(rod), span, load)
    check_span(prestress)
    if lowest := modes_below(rod, prestress, 1, 1.0):
        raise _buckles(lowest[0].factor)
    if span.is_arch and (sunk := abs(sunk_share(prestress, 1))) > SUNK:
        raise ValueError(
            f"the arch is shallow for this load: it moves by {sunk:.0%} of its rise, which changes its thrust. "
            "Use stabilitybook.frames.PlaneFrame.path, or theory='classical' for the linear solution"
        )
    return _refined(flexible(rod), span, load, where, second_order=True)


def _refined(rod: Rod, span: Span, load: Load, where: FloatArray, second_order: bool) -> Solution:
    if span.is_ring:
        moved, stressed = (np.outer(values, np.ones_like(where)) for values in ring_state(rod, load))
        return Solution(rod, Fields(*moved), Resultants(*stressed), 0 * where)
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
            return Solution(rod, Fields(*np.array(state) @ to), Resultants(*np.array(s) @ to), venant @ to)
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
