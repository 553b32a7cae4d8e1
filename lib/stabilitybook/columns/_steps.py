"""The 5 × 5 matrices that carry the five numbers a, b, c, d, e of `_sweep` down a piece, one segment at a time.

In a plain piece the numbers obey linear equations, in which a prime is the rate going down:

    a' = e/EI        b' = −a        c' = −2b − N d        d' = c/EI        e' = −N a

A constant force gives closed forms, and a linear one a power series. With taper, a bed or shear, the numbers are
still the 2 × 2 minors of the two solutions that satisfy everything above the cut. So the minors of the transfer
matrix from `_collocation` carry them.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import TypeVar

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.columns._chain import REACH, Piece
from stabilitybook.columns._collocation import FORCE, MOMENT, TURN, Y, cut, solve

X = TypeVar("X", float, FloatArray)  # for one column, or for many at once
Matrix = Sequence[Sequence[X]]
A, B, C, D, E = range(5)
# A segment's matrix, how many such segments follow one another, and the log of a factor left out of the matrix.
# It is a plain tuple, because one is made for every segment in every pass.
Step = tuple[Matrix[float], int, float]

_DEGREE = 13  # of a series in the load: with |z| up to REACH², the next term is lost in rounding
# The two rows of a transfer matrix that make a, b, c, d, e, and a sixth minor that equals b.
_FIRST, _SECOND = np.array([(FORCE, TURN), (Y, FORCE), (Y, MOMENT), (Y, TURN), (FORCE, MOMENT), (MOMENT, TURN)]).T
_ROWS = np.array([_FIRST, _FIRST, _SECOND, _SECOND])[:, :-1, None]
_COLUMNS = np.array([_FIRST, _SECOND, _FIRST, _SECOND])[:, None]


def bulge(z: X) -> X:
    """(sin h − h cos h)/h³ for h² = z between −1 and 1, where that would cancel: Σ (−z)^k (2k + 2)/(2k + 3)!."""
    tail = 1 / 3991680 - z * (1 / 518918400 - z * (1 / 93405312000 - z * (1 / 22230464256000 - z / 6.758061133824e15)))
    return 1 / 3 - z * (1 / 30 - z * (1 / 840 - z * (1 / 45360 - z * tail)))


def from_half_angle(z: X, l: X, f: X, unit: X, cos: X, sinc: X, g: X) -> Matrix[X]:
    """The matrix for a constant z = N l²/EI and f = l/EI, from cos h, sin(h)/h and `bulge`, with h = √z/2.

    `unit` is 1, or a positive factor that the whole matrix has. `hinged`, `propped` and `clamped` are Kim's
    single-span determinants (46)-(50).
    """
    hinged, versine, lf, zero = sinc * cos, sinc * sinc * 0.5, l * f, 0.0 * z
    propped, clamped = (cos * g + sinc * sinc) * 0.25 * l * lf, sinc * g * 0.25 * lf * lf
    cosine, softening, turn, lever, sag = unit - z * versine, -z * hinged / f, hinged * f, -hinged * l, -versine * lf
    return (
        (cosine, zero, zero, zero, turn),
        (lever, unit, zero, zero, sag),
        (-lever * l, 2.0 * lever, cosine, softening, propped),
        (propped, 2.0 * sag, turn, cosine, clamped),
        (softening, zero, zero, zero, cosine),
    )


def _closed_form(piece: Piece, factor: float) -> list[Step]:
    """A constant tension may be of any size, and takes one step: its growth, cosh² h, is divided out."""
    l, EI, force = piece.length, piece.EI, piece.top_force
    if force != piece.bottom_force:
        return _linear_force(piece, factor)
    z = factor * force * l * l / EI
    n = int(math.sqrt(z) / REACH) + 1 if z > 0 else 1
    z, l = z / (n * n), l / n
    h, f = math.sqrt(abs(z)) / 2, l / EI
    if z >= 0:
        return [(from_half_angle(z, l, f, 1.0, math.cos(h), math.sin(h) / h if h else 1.0, bulge(z / 4)), n, 0.0)]
    decay = math.exp(-h)
    sech, tanh = 2 * decay / (1 + decay * decay), math.tanh(h)
    g = bulge(z / 4) * sech if h < 1 else (h - tanh) / h**3
    return [(from_half_angle(z, l, f, sech * sech, 1.0, tanh / h, g), 1, 0.0)]


@cache
def _series() -> FloatArray:
    """[i, j]: the coefficient of z0^i z1^j in the matrix of a segment with l = EI = 1 and N = z0 + z1 x.

    It is expanded about the top of the segment. Kim's series (2)-(5) are expanded about the point of zero force
    instead, and cancel badly when the distributed load is small.
    """
    elastic, axial = np.zeros((2, 5, 5))
    elastic[[A, B, C, D], [E, A, B, C]], axial[[C, E], [D, A]] = (1, -1, -2, 1), -1
    terms = list(np.zeros((2, _DEGREE + 1, _DEGREE + 1, 5, 5)))  # in 1/x and 1, and then in x, x², …
    terms[-1][0, 0] = np.eye(5)
    for k in range(1, 3 * _DEGREE + 5):
        rate = elastic @ terms[-1]
        rate[1:] += axial @ terms[-1][:-1]
        rate[:, 1:] += axial @ terms[-2][:, :-1]
        terms.append(rate / k)
    return np.sum(terms, axis=0).reshape(_DEGREE + 1, _DEGREE + 1, 25)


def _linear_force(piece: Piece, factor: float) -> list[Step]:
    n = int(piece.angle(factor) / REACH) + 1
    l, f, powers = piece.length / n, piece.length / n / piece.EI, np.arange(_DEGREE + 1)
    z1 = factor * (piece.bottom_force - piece.top_force) / n * l * f
    z0 = factor * piece.top_force * l * f + z1 * np.arange(n)
    matrices = (np.vander(z0, len(powers), True) @ (z1**powers @ _series())).reshape(n, 5, 5)
    units = np.array([l * l * f, l * f, f, 1, (l * f) ** 2])
    return [(matrix, 1, 0.0) for matrix in (matrices * (units / units[:, None])).tolist()]


def _minors(transfer: FloatArray) -> FloatArray:
    p, q, r, s = transfer[:, _ROWS, _COLUMNS].swapaxes(0, 1)
    minors = p * s - q * r
    minors[..., B] += minors[..., -1]
    return minors[..., :-1]


def _long_run(piece: Piece, factor: float, matrix: FloatArray, repeats: int) -> Step:
    """Many equal segments. If no length of them could buckle between clamps, they hide no root, and make one step."""
    root, log_scale = math.sqrt(piece.bed * piece.EI), 0.0
    if root * piece.compliance >= 1 or factor * piece.top_force <= root * (2 - root * piece.compliance):
        while repeats > 1:
            size = abs(matrix.trace())
            matrix, repeats = (matrix / size) @ (matrix / size), repeats // 2
            log_scale = 2 * (log_scale + math.log(size))
    elif repeats > 2**20:
        raise ValueError("the column buckles in too many waves to follow: its foundation is too stiff")
    return matrix.tolist(), repeats, log_scale


class Steps:
    """Gives the steps down each piece at a load factor, which must lie below the chain's shear limit.

    For a `search`, pieces are collocated once, at a load above the trial, and the Taylor series in the load serves the
    trials that follow. Not so with shear, whose pole would slow the series.
    """

    def __init__(self, pieces: Sequence[Piece], search: bool = False) -> None:
        self._pieces, self._others = pieces, [piece for piece in pieces if not piece.plain]
        self._series = search and not any(piece.compliance for piece in self._others)
        self._solved_at = math.nan

    def __call__(self, factor: float) -> Iterator[list[Step]]:
        others = iter(self._collocated(factor) if self._others else ())
        for piece in self._pieces:
            yield _closed_form(piece, factor) if piece.plain else next(others)

    def _collocated(self, factor: float) -> list[list[Step]]:
        if not (self._series and self._solved_at / 8 < factor <= self._solved_at):
            self._solved_at, terms = (2 * factor, _DEGREE) if self._series else (factor, 1)
            self._mesh = cut(self._others, self._solved_at, share=True)
            self._ends = solve(self._mesh, self._solved_at, terms).ends
        change = factor / self._solved_at - 1 if factor else 0.0
        matrices = _minors(np.einsum("k,k...->...", change ** np.arange(len(self._ends)), self._ends))
        steps: list[list[Step]] = [[] for _ in self._others]
        for i, matrix, n in zip(self._mesh.piece.tolist(), matrices, self._mesh.repeats.tolist(), strict=True):
            steps[i].append(
                _long_run(self._others[i], factor, matrix, int(n)) if n > 4 else (matrix.tolist(), int(n), 0.0)
            )
        return steps
