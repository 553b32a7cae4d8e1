"""The pass of `_sweep` for a column with taper, hinges, a bed or shear deformation.

The five numbers a, b, c, d, e are the 2 × 2 minors of the two solutions that satisfy everything above the cut.
So the minors of a segment's transfer matrix carry them across it, and they count the roots just as there.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.columns._collocation import Mesh, cut, solve, whole_pieces
from stabilitybook.columns._segment import constant_force
from stabilitybook.columns._sweep import (
    NOTHING,
    Chain,
    Probe,
    State,
    cross,
    finish,
    inconsistent,
    mend,
    restrain_mended,
)

# The two rows of (y, ψ, H, m) that make a, b, c, d, e, and a sixth minor that equals b.
_FIRST, _SECOND = np.array([[2, 0, 0, 0, 2, 3], [1, 2, 3, 1, 3, 1]])
_NUDGE = 1 + 1e-15


def _minors(transfer: FloatArray) -> FloatArray:
    first, second = transfer[:, _FIRST[:5]], transfer[:, _SECOND[:5]]
    minors = first[..., _FIRST] * second[..., _SECOND] - first[..., _SECOND] * second[..., _FIRST]
    minors[..., 1] += minors[..., 5]
    return minors[..., :5]


def _cannot_buckle(force: float, EI: float, bed: float, compliance: float) -> bool:
    """Whether a uniform piece between clamps is stable however long it is."""
    root = math.sqrt(bed * EI)
    return root * compliance >= 1 or force <= root * (2 - root * compliance)


def _steps(chain: Chain, mesh: Mesh, factor: float) -> Iterator[tuple[int, list[list[float]], float, int]]:
    """From the top down: a piece, a matrix for the five numbers, the log of its scale, and how often to apply it."""
    assert chain.extras is not None
    matrices = _minors(solve(mesh, rates=False).ends)
    for i, matrix, repeats in zip(mesh.piece.tolist(), matrices, map(int, mesh.repeats), strict=True):
        log_scale = 0.0
        if repeats > 4:
            _, l, EI, force, _ = chain.pieces[i]
            bed, compliance = chain.extras.bed[i], chain.extras.compliance[i]
            if force < 0 and not bed and not compliance:  # the closed form takes tension of any size
                z = factor * force * l * l / EI
                units: Any = np.eye(5)
                matrix, repeats = np.array(cross(units, constant_force(z), l, l / EI)), 1
                log_scale = math.sqrt(-z) + 2 * math.log((1 + math.exp(-math.sqrt(-z))) / 2)
            elif _cannot_buckle(factor * force, EI, bed, compliance):  # no root to count, so cross it in one step
                while repeats > 1:
                    size = abs(matrix.trace())
                    matrix, repeats = (matrix / size) @ (matrix / size), repeats // 2
                    log_scale = 2 * (log_scale + math.log(size))
            elif repeats > 2**20:
                raise ValueError("the column buckles in too many waves to follow: its foundation is too stiff")
        yield i, matrix.tolist(), log_scale, repeats


def _apply(matrix: list[list[float]], state: State) -> State:
    a, b, c, d, e = state
    new: Any = tuple([p * a + q * b + r * c + s * d + t * e for p, q, r, s, t in matrix])
    if not inconsistent(new):
        return new
    terms: Any = [sum(abs(p * x) for p, x in zip(row, state, strict=True)) for row in matrix]
    return mend(new, terms)


def _sweep(chain: Chain, mesh: Mesh, factor: float) -> Probe:
    assert chain.extras is not None
    state, log_scale, below, sign, latest = NOTHING, 0.0, 0, 1.0, -1
    for i, matrix, log_step, repeats in _steps(chain, mesh, factor):
        if i != latest:
            if chain.extras.hinged[i]:  # the part above turns by itself, and keeps only a lateral stiffness
                _, _, c, _, e = state
                if c * sign < 0:
                    below, sign = below + 1, -sign
                state = e, 0.0, 0.0, c, 0.0
            state, latest = restrain_mended(state, chain.pieces[i].node), i
        _, _, _, d_row, _ = matrix
        _, _, d_from_c, _, d_from_e = d_row
        log_scale += log_step
        for _ in range(repeats):
            a, b, c, d, e = state
            size = abs(a) + abs(c) + abs(d) + abs(e)
            if not 1e-20 < size < 1e20:
                if size == 0:  # the part above buckles here by itself, to the last digit
                    return _sweep(chain, mesh.scaled(_NUDGE), factor * _NUDGE)._replace(factor=factor)
                state = a / size, b / size, c / size, d / size, e / size
                log_scale += math.log(size)
            if (d_from_c * d + d_from_e * a) * sign < 0:  # as `first_minor`
                below, sign = below + 1, -sign
            state = _apply(matrix, state)
            _, _, _, d, _ = state
            if d * sign < 0:
                below, sign = below + 1, -sign
    return finish(state, chain.bottom, factor, below, sign, log_scale)


class GeneralSweep:
    """Counts the buckling loads below a factor, which must lie below the chain's shear limit.

    Without shear, segments that are short enough for one load are so for any lower one. So the search for a root
    keeps the segments of the highest load in its bracket.
    """

    def __init__(self, chain: Chain) -> None:
        assert chain.extras is not None
        self._chain, self._shears = chain, chain.extras.compliance.any()
        self._cut_for = math.nan

    def __call__(self, factor: float) -> Probe:
        if self._shears or not self._cut_for / 4 < factor <= self._cut_for:
            self._mesh, self._cut_for = cut(self._chain, factor, whole_pieces(self._chain), share=True), factor
        return _sweep(self._chain, self._mesh.scaled(factor / self._cut_for), factor)
