"""Short segments of any piece of a column, solved by Gauss collocation.

The state is the deflection y, the section's rotation ψ, the force H across the straight axis, and m = EI ψ'.
With a bow b, a bed k, a lateral load q, and Engesser's shear stiffness S:

    y' = ψ + V/S      ψ' = m/EI      H' = k y − q      m' = −V      where the shear V = H + N (y' + b')

Twelve points on a segment through which the solution turns by `REACH` at most leave only rounding error.
The equations are linear in the load, so one factorisation also gives the solution's Taylor series in the load.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial, legendre
from numpy.typing import NDArray

from stabilitybook._checks import FloatArray
from stabilitybook.columns._chain import REACH, Piece
from stabilitybook.columns._fit import DEGREE, evaluate

# What causes a segment to bend: the state y, ψ, H, m at its top, and its own loads and bow.
Y, TURN, FORCE, MOMENT, OWN = range(5)
MOTION, FORCES, STATE = slice(Y, FORCE), slice(FORCE, OWN), slice(Y, OWN)

MAX_SEGMENTS = 200_000
ORDER = 12
_BATCH = 500
_ROOTS, _DOUBLE_WEIGHTS = legendre.leggauss(ORDER)
POINTS, WEIGHTS = (_ROOTS + 1) / 2, _DOUBLE_WEIGHTS / 2
_TO_LEGENDRE = np.linalg.inv(legendre.legvander(_ROOTS, ORDER - 1))
# Turns values at the points into their integrals from the top of the segment to each point.
_INTEGRAL = legendre.legvander(_ROOTS, ORDER) @ legendre.legint(_TO_LEGENDRE, lbnd=-1, scl=0.5)
_TWICE = _INTEGRAL @ _INTEGRAL
_IDENTITY, _CAUSES = np.eye(ORDER), np.eye(5)
_TO_POWERS = np.array(
    [np.pad(Legendre.basis(j, [0, 1]).convert(kind=Polynomial).coef, (0, ORDER - 1 - j)) for j in range(ORDER)]
)


class Mesh(NamedTuple):
    """Segments from the top down, which the first axis of each array counts."""

    piece: NDArray[np.intp]  # the one that it is part of
    repeats: FloatArray  # how many equal segments in a row it stands for
    top: FloatArray
    length: FloatArray
    force: FloatArray  # [segment, point], at load factor 1
    flexibility: FloatArray  # [segment, point]: the piece's EI over the one at the point
    units: FloatArray  # [segment, cause], in which its length and the piece's EI are 1
    bed: FloatArray  # this and the next in those units
    compliance: FloatArray


class Solution(NamedTuple):
    """Each segment's answer to a unit of each cause."""

    ends: FloatArray  # [power of the relative change in the load, segment, state at its bottom, cause]
    rates: FloatArray  # [y' or V, segment, point, cause], in the segment's own units


def cut(pieces: Sequence[Piece], factor: float, share: bool = False) -> Mesh:
    """Cut the pieces short enough for this load factor. With `share`, equal segments are listed once."""
    table = [(p.top, p.length, p.EI, p.top_force, p.bottom_force - p.top_force, p.bed, p.compliance) for p in pieces]
    columns, tapered = np.array(table).T, np.array([p.taper is not None for p in pieces])
    i, start, width = np.arange(len(pieces)), np.zeros(len(pieces)), np.ones(len(pieces))
    while True:
        top, length, EI, force, rise, bed, compliance = columns[:, i]
        forces = factor * (force + rise * np.array([start, start + width]))
        gain = 1 / (1 - forces * compliance)  # by which shear magnifies the slope; it has a pole to keep clear of
        rate = np.sqrt((gain * (np.abs(forces) / EI + bed * compliance) + np.sqrt(gain * bed / EI)).max(axis=0))
        needed = np.floor(length * width * rate / REACH) + 1
        counts = np.where(gain.max(axis=0) > 2 * gain.min(axis=0), 2, needed)
        counts[share & (rise == 0) & ~tapered[i]] = 1
        if (counts == 1).all():
            break
        if not counts.sum() <= MAX_SEGMENTS:
            raise ValueError(
                f"the column bends too sharply to follow in {MAX_SEGMENTS} segments: "
                "its foundation or its tension is too large for its EI and shear_stiffness"
            )
        counts = counts.astype(int)
        place = np.arange(counts.sum()) - (counts.cumsum() - counts).repeat(counts)
        i, width = i.repeat(counts), (width / counts).repeat(counts)
        start = start.repeat(counts) + place * width
    repeats = np.where(needed > 4, 2 ** np.ceil(np.log2(needed)), needed)
    l, x = length * width / repeats, start[:, None] + (width / repeats)[:, None] * POINTS
    tapers = np.array([np.zeros(DEGREE + 1) if p.taper is None else p.taper for p in pieces])
    flexibility = np.exp(-evaluate(tapers[i], x)) if tapered.any() else np.ones_like(x)
    units = np.array([l, np.ones_like(l), EI / l**2, EI / l, np.ones_like(l)]).T
    top, force = top + start * length, force[:, None] + rise[:, None] * x
    return Mesh(i, repeats, top, l, force, flexibility, units, bed * l**4 / EI, compliance * EI / l**2)


def _collocate(at_points: FloatArray, constants: FloatArray, terms: int) -> Solution:
    """Solve segments in their own units. Each given quantity is indexed [segment, point or 1, 1]."""
    (z, flexibility, bow), (bed, shear, load), (y0, psi0, force0, m0, own) = at_points, constants, _CAUSES
    # All else follows from y' and V by integration. So at the points
    #     V = to_shear y' + own_shear        y' = to_slope V + own_slope
    to_shear = bed * _TWICE + z * _IDENTITY
    own_shear = force0 + POINTS[:, None] * (bed * y0 - load * own) + z * bow * own
    to_slope = shear * _IDENTITY - _INTEGRAL @ (flexibility * _INTEGRAL)
    own_slope = psi0 + _INTEGRAL @ flexibility * m0
    inverse = np.linalg.inv(_IDENTITY - to_slope @ to_shear)
    slope, V = rates = np.empty((2, terms, len(z), ORDER, 5))
    slope[0] = inverse @ (own_slope + to_slope @ own_shear)
    if shear.any():  # in a tie that is soft in shear, the sum below would cancel
        V[0] = np.linalg.solve(_IDENTITY - to_shear @ to_slope, own_shear + to_shear @ own_slope)
    else:
        V[0] = to_shear @ slope[0] + own_shear
    if terms > 1:  # each term acts as a bow for the next
        growth = inverse @ to_slope * z.mT
        for k in range(1, terms):
            slope[k] = growth @ slope[k - 1]
        V[1:] = to_shear @ slope[1:] + z * slope[:-1]
    ends = np.empty((terms, len(z), 4, 5))
    ends[:, :, Y], ends[:, :, MOMENT] = WEIGHTS @ slope, -WEIGHTS @ V
    ends[:, :, TURN, None] = -WEIGHTS * flexibility.mT @ _INTEGRAL @ V
    ends[:, :, FORCE, None] = bed * WEIGHTS @ _INTEGRAL @ slope
    ends[0] += _CAUSES[STATE]
    ends[0, :, TURN] += WEIGHTS @ flexibility * m0
    ends[0, :, FORCE, None] += bed * y0 - load * own
    return Solution(ends, rates[:, 0])


def solve(
    mesh: Mesh, factor: float, terms: int = 1, load: FloatArray | float = 0.0, bow: FloatArray | float = 0.0
) -> Solution:
    """Solve every segment at a load factor, under a lateral `load` on each and with the slope `bow` at its points."""
    n, units = len(mesh.length), mesh.units
    z = factor * mesh.force / units[:, FORCE, None]
    at_points = np.array([z, mesh.flexibility, np.full_like(z, bow)])[..., None]
    constants = np.array([mesh.bed, mesh.compliance, load * mesh.length / units[:, FORCE]])[..., None, None]
    ends, rates = np.empty((terms, n, 4, 5)), np.empty((2, n, ORDER, 5))
    for first in range(0, n, _BATCH):
        batch = np.s_[:, first : first + _BATCH]
        ends[batch], rates[batch] = _collocate(at_points[batch], constants[batch], terms)
    ends *= units[:, STATE, None] / units[:, None]
    return Solution(ends, rates)


def curves(mesh: Mesh, solution: Solution, states: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Power series of the deflection and of the moment −m on each segment, given the state at its top."""
    causes = np.column_stack([states, np.ones(len(states))]) / mesh.units
    # In two steps: the product of these matrices would magnify rounding error.
    rates = (np.einsum("qspc,sc->qsp", solution.rates, causes) @ _TO_LEGENDRE.T) @ _TO_POWERS
    y, moment = rates / np.arange(1, ORDER + 1) * mesh.units.T[[Y, MOMENT], :, None]
    return np.column_stack([states[:, Y], y]), np.column_stack([-states[:, MOMENT], moment])
