"""Segments of a column with taper, a bed or shear deformation, solved by Gauss collocation.

The state is the deflection y, the section's rotation ψ, the force H across the straight axis, and m = EI ψ'.
With a bow b, a bed k, a lateral load q, and Engesser's shear stiffness S:

    y' = ψ + V/S      ψ' = m/EI      H' = k y − q      m' = −V      where the shear V = H + N (y' + b')

Twelve points on a segment through which the solution turns by `REACH` at most leave only rounding error.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial, legendre

from stabilitybook._checks import FloatArray
from stabilitybook.columns._fit import evaluate
from stabilitybook.columns._segment import REACH
from stabilitybook.columns._sweep import Chain

MAX_SEGMENTS = 200_000
_ORDER = 12
_BATCH = 2000
_ROOTS, _DOUBLE_WEIGHTS = legendre.leggauss(_ORDER)
POINTS, _WEIGHTS = (_ROOTS + 1) / 2, _DOUBLE_WEIGHTS / 2
_TO_LEGENDRE = np.linalg.inv(legendre.legvander(_ROOTS, _ORDER - 1))
# Turns values at the points into their integrals from the top of the segment to each point.
_INTEGRAL = legendre.legvander(_ROOTS, _ORDER) @ legendre.legint(_TO_LEGENDRE, lbnd=-1, scl=0.5)
_TWICE = _INTEGRAL @ _INTEGRAL
_IDENTITY, _CAUSES = np.eye(_ORDER), np.eye(5)
_TO_POWERS = np.array(
    [np.pad(Legendre.basis(j, [0, 1]).convert(kind=Polynomial).coef, (0, _ORDER - 1 - j)) for j in range(_ORDER)]
)


class Mesh(NamedTuple):
    """Segments, each a part of a piece. A segment stands for `repeats` equal ones in a row."""

    piece: Any
    start: FloatArray  # as fractions of the piece
    width: FloatArray
    repeats: Any
    length: FloatArray
    EI: FloatArray  # the least in the piece
    flexibility: FloatArray  # [segment, point]: that EI over the one at the point
    bed: FloatArray  # this and the next in units in which l = EI = 1
    compliance: FloatArray
    top_force: FloatArray  # at the trial load
    bottom_force: FloatArray

    def scaled(self, ratio: float) -> "Mesh":
        """The same segments under `ratio` times the load."""
        return self._replace(top_force=ratio * self.top_force, bottom_force=ratio * self.bottom_force)


class Solution(NamedTuple):
    """Each segment's answer to a unit y, ψ, H and m at its top and, last, to its own loads and bow."""

    ends: FloatArray  # [segment, state at its bottom, cause]
    rates: FloatArray  # [segment, y' or V, point, cause], if asked for


def whole_pieces(chain: Chain) -> tuple[Any, FloatArray, FloatArray]:
    n = len(chain.pieces)
    return np.arange(n), np.zeros(n), np.ones(n)


def cut(chain: Chain, factor: float, parts: tuple[Any, FloatArray, FloatArray], share: bool = False) -> Mesh:
    """Cut `parts` (piece, start, width) short enough. With `share`, equal segments are listed once."""
    assert chain.extras is not None
    length, EI, top, bottom = np.array([piece[1:] for piece in chain.pieces]).T
    shared = share & (top == bottom) & ~chain.extras.taper.any(axis=1)
    i, start, width = parts
    while True:
        forces = factor * (top[i] + (bottom - top)[i] * np.array([start, start + width]))
        bed, compliance = chain.extras.bed[i], chain.extras.compliance[i]
        gain = 1 / (1 - forces * compliance)  # by which shear magnifies the slope; it has a pole to keep clear of
        rate = np.sqrt((gain * (np.abs(forces) / EI[i] + bed * compliance) + np.sqrt(gain * bed / EI[i])).max(axis=0))
        needed = np.floor(length[i] * width * rate / REACH) + 1
        counts = np.where(shared[i], 1, np.where(gain.max(axis=0) > 2 * gain.min(axis=0), 2, needed))
        if (counts == 1).all():
            break
        if not counts.sum() <= MAX_SEGMENTS:
            raise ValueError(
                f"the column bends too sharply to follow in {MAX_SEGMENTS} segments: "
                "its foundation or its tension is too large for its EI and shear_stiffness"
            )
        counts = counts.astype(int)
        place = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        i, start, width = (np.repeat(x, counts) for x in (i, start, width / counts))
        start = start + place * width
    repeats = np.where(needed > 4, 2 ** np.ceil(np.log2(needed)), needed)
    width, l, EI = width / repeats, length[i] * width / repeats, EI[i]
    flexibility = np.exp(-evaluate(chain.extras.taper[i], start[:, None] + width[:, None] * POINTS))
    return Mesh(i, start, width, repeats, l, EI, flexibility, bed * l**4 / EI, compliance * EI / l**2, *forces)


def _collocate(z: Any, flexibility: Any, bow: Any, bed: Any, shear: Any, load: Any) -> tuple[FloatArray, FloatArray]:
    """`Solution` in units in which l = EI = 1. Arguments are indexed [segment, point or 1, 1]."""
    y0, psi0, force0, m0, own = _CAUSES
    # All else follows from y' and V by integration. So at the points
    #     V = to_shear y' + own_shear        y' = to_slope V + own_slope
    to_shear = bed * _TWICE + z * _IDENTITY
    own_shear = force0 + POINTS[:, None] * (bed * y0 - load * own) + z * bow * own
    to_slope = shear * _IDENTITY - _INTEGRAL @ (flexibility * _INTEGRAL)
    own_slope = psi0 + _INTEGRAL @ flexibility * m0
    slope = np.linalg.solve(_IDENTITY - to_slope @ to_shear, own_slope + to_slope @ own_shear)
    if shear.any():  # in a tie that is soft in shear, the sum below would cancel
        V = np.linalg.solve(_IDENTITY - to_shear @ to_slope, own_shear + to_shear @ own_slope)
    else:
        V = to_shear @ slope + own_shear
    y, m = y0 + _INTEGRAL @ slope, m0 - _INTEGRAL @ V
    changes = np.array([slope, flexibility * m, bed * y - load * own, -V]).swapaxes(0, 1)
    return _CAUSES[:4] + _WEIGHTS @ changes, np.array([slope, V]).swapaxes(0, 1)


def solve(mesh: Mesh, load: Any = 0.0, bow: Any = 0.0, rates: bool = True) -> Solution:
    """Solve every segment, under a lateral `load` on each and with the slope `bow` at its points."""
    l, n = mesh.length, len(mesh.length)
    moment = mesh.EI / l
    force, one = moment / l, np.ones(n)
    units = np.array([l, one, force, moment, one]).T
    z = (mesh.top_force[:, None] + (mesh.bottom_force - mesh.top_force)[:, None] * POINTS) / force[:, None]
    at_points = np.array([z, mesh.flexibility, np.full_like(z, bow)])[..., None]
    constants = np.array([mesh.bed, mesh.compliance, load * l / force])[..., None, None]
    ends, inside = np.empty((n, 4, 5)), np.empty((n * rates, 2, _ORDER, 5))
    for first in range(0, n, _BATCH):
        batch = slice(first, first + _BATCH)
        ends[batch], rate = _collocate(*at_points[:, batch], *constants[:, batch])
        if rates:
            inside[batch] = rate * units[batch, 1:3, None, None] / units[batch, None, None]
    return Solution(ends * units[:, :4, None] / units[:, None], inside)


def curves(mesh: Mesh, solution: Solution, tops: FloatArray, loaded: bool) -> FloatArray:
    """Power series of the deflection and of the moment −m, given the state at the top of each segment."""
    causes = np.column_stack([tops, np.full(len(tops), float(loaded))])
    # In two steps: the product of these matrices would magnify rounding error.
    rates = (np.einsum("sqpc,sc->qsp", solution.rates, causes) @ _TO_LEGENDRE.T) @ _TO_POWERS
    integrals = rates * mesh.length[:, None] / np.arange(1, _ORDER + 1)
    return np.concatenate([np.array([tops[:, :1], -tops[:, 3:]]), integrals], axis=2)
