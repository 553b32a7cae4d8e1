"""Buckled shapes: the null vectors of the column's equations at a buckling load."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.columns import _banded, _collocation
from stabilitybook.columns._roots import count
from stabilitybook.columns._segment import AT_END, REACH, TERMS, series
from stabilitybook.columns._shape import Curves, Shape, derivative, evaluate
from stabilitybook.columns._sweep import Chain, Node

if TYPE_CHECKING:
    from stabilitybook.columns.column import Column

MAX_MODES = 200
_SAME_ROOT = 1e-10  # roots closer than this share their modes
_LAYER = 12  # segments at each end of a taut panel; bending dies out as exp(−REACH × segments)
_POWERS = np.arange(TERMS + 1)
_GRID = np.linspace(0, 1, 33)
_ON_GRID = _GRID ** _POWERS[:, None]


@dataclass(frozen=True, eq=False)
class Mode(Shape):
    """A buckling load and its shape. `Column.modes` makes these.

    The shape is scaled so that its largest deflection is +1. Where several peaks are equally large, the
    one nearest the top is the positive one.

    Attributes
    ----------
    load_factor : float
        The factor on the column's loads at which it buckles in this shape.
    """


class _Problem(NamedTuple):
    """A column's equations at a buckling load, by either way of solving its segments."""

    rows: FloatArray
    change: FloatArray  # in the rows, as the load rises a little to this one
    tops: FloatArray
    lengths: FloatArray
    forces: FloatArray  # [top or bottom, segment]
    curves: Callable[[FloatArray], FloatArray]  # from one set of unknowns to the series of deflection and moment


class _Mesh(NamedTuple):
    """Segments short enough for a power series, with z = z0 + z1 x in each at the buckling load."""

    lengths: FloatArray
    EI: FloatArray
    z0: FloatArray
    z1: FloatArray
    springs: FloatArray  # [node, lateral or rotational]


def _mesh(chain: Chain, factor: float) -> _Mesh:
    rows = []
    for piece in chain.pieces:
        node, length, EI, top, bottom = piece
        n = int(piece.angle(factor) / REACH) + 1
        l = length / n
        z, rise = factor * top * l * l / EI, factor * (bottom - top) / n * l * l / EI
        if top == bottom < 0 and n > 2 * _LAYER + 1:
            # The middle of a taut panel is straight, so its EI does not matter: choose a convenient one.
            middle = n - 2 * _LAYER
            layer = [(l, EI, z, 0.0)] * _LAYER
            parts = [*layer, (middle * l, EI * middle**2, z, 0.0), *layer]
        else:
            parts = [(l, EI, z + i * rise, rise) for i in range(n)]
        rows += [(*part, *(Node() if i else node)) for i, part in enumerate(parts)]
    table = np.array([*rows, (0, 0, 0, 0, *chain.bottom)])
    return _Mesh(table[:-1, 0], table[:-1, 1], table[:-1, 2], table[:-1, 3], table[:, 4:])


def _equations(mesh: _Mesh, slopes: FloatArray) -> FloatArray:
    """A segment's unknowns are its top deflection and the multiples of φ1, φ2 and φ3 in its slope."""
    l, EI, n = mesh.lengths, mesh.EI, len(mesh.lengths)
    units = np.column_stack([l, np.ones(n), -EI / l**2, EI / l])[:, :, None]
    start, end = np.zeros((2, n, 4, 4))  # deflection, slope, force, moment
    start[:, [0, 1, 2, 3], [0, 1, 3, 2]] = end[:, 0, 0, None] = end[:, 2, 3, None] = 1
    end[:, [0, 1, 3], 1:] = (slopes @ AT_END).transpose(0, 2, 1)
    return _banded.conditions(start * units, end * units, mesh.springs)


def _plain_problem(chain: Chain, factor: float) -> _Problem:
    mesh = _mesh(chain, factor)
    l, EI, z0, z1, _ = mesh
    slopes, lower = np.split(series(np.outer([1, 0.999], z0).ravel(), np.outer([1, 0.999], z1).ravel()), 2)
    rows = _equations(mesh, slopes)

    def curves(unknowns: FloatArray) -> FloatArray:
        slope, both = np.einsum("sj,sjp->sp", unknowns[:, 1:], slopes), np.zeros((2, len(l), TERMS + 1))
        both[0, :, 0], both[0, :, 1:] = unknowns[:, 0] * l, slope / _POWERS[1:] * l[:, None]
        both[1, :, :-2] = -derivative(slope) * (EI / l)[:, None]
        return both

    forces = np.array([z0, z0 + z1]) * EI / l**2
    return _Problem(rows, rows - _equations(mesh, lower), np.cumsum(l) - l, l, forces, curves)


def _general_problem(chain: Chain, factor: float) -> _Problem:
    mesh = _collocation.cut(chain, factor, _collocation.whole_pieces(chain))
    springs, hinged, tops = _banded.joints(chain, mesh)
    less = 1 - 1e-3 * (1 - factor / chain.shear_limit)
    solution = _collocation.solve(mesh)
    rows = _banded.state_conditions(solution.ends, springs, hinged)
    change = rows - _banded.state_conditions(_collocation.solve(mesh.scaled(less), rates=False).ends, springs, hinged)
    forces = np.array([mesh.top_force, mesh.bottom_force])
    return _Problem(rows, change, tops, mesh.length, forces, lambda x: _collocation.curves(mesh, solution, x, False))


def _separate(problem: _Problem, shapes: FloatArray) -> FloatArray:
    """Combinations of modes that share a root, made orthogonal and ordered from smoothest to waviest.

    For a symmetric column these are the symmetric and the antisymmetric mode.
    """
    points, weights = np.polynomial.legendre.leggauss(12)
    x, weights = (points + 1) / 2, weights * problem.lengths[:, None]
    powers = x ** _POWERS[: shapes.shape[-1], None]
    y, slope = shapes @ powers, derivative(shapes) @ powers[:-1] / problem.lengths[:, None]
    force = problem.forces.T @ np.array([1 - x, x])
    along = (1, 2), (1, 2)
    orthonormal = np.linalg.inv(np.linalg.cholesky(np.tensordot(y * weights, y, along))).T
    work = np.tensordot(slope * force * weights, slope, along)
    return orthonormal @ np.linalg.eigh(orthonormal.T @ work @ orthonormal)[1]


def _null_shapes(problem: _Problem, multiplicity: int) -> list[FloatArray]:
    """Inverse iteration: the response to a load shaped like the last response grows into the mode."""
    n = len(problem.lengths)

    def shapes(x: FloatArray) -> list[FloatArray]:
        return [problem.curves(unknowns.reshape(n, 4)) for unknowns in x.T]

    # Any irregular start will do, and a fixed one makes the result repeatable.
    x = np.sin(np.arange(1.0, 4 * n * multiplicity + 1) ** 2).reshape(4 * n, multiplicity)
    guess = np.ones_like(x)
    for _ in range(3):
        x = _banded.solve(problem.rows, _banded.apply(problem.change, x), guess)
        x = guess = x / np.abs(x).max(axis=0)
        if multiplicity > 1:
            x = x @ _separate(problem, np.array(shapes(x))[:, 0])
    return shapes(x)


def _peak(shape: FloatArray) -> float:
    """The deflection of largest size; among equals, with the sign of the one nearest the top."""
    y = shape @ _ON_GRID[: shape.shape[1]]
    segment, point = np.nonzero(np.abs(y) > 0.99 * np.abs(y).max())
    near, x = shape[segment], _GRID[point]
    slope = derivative(near)
    curvature = derivative(slope)
    for _ in range(2):  # Newton's method for zero slope, kept within a step of the grid
        step = evaluate(slope, x) / (evaluate(curvature, x) + 1e-200)
        x = np.clip(x - np.clip(step, -_GRID[1], _GRID[1]), 0, 1)
    peaks = np.column_stack([y[segment, point], evaluate(near, x)]).ravel()
    largest = np.abs(peaks).max()
    return math.copysign(largest, peaks[np.argmax(np.abs(peaks) > (1 - 1e-7) * largest)])


def modes_at(column: "Column", roots: list[float]) -> list[Mode]:
    """The modes for the lowest roots of a column's chain."""
    chain, length = column._chain, column.length
    if roots[-1] == chain.shear_limit:
        raise ValueError(
            f"mode {roots.index(roots[-1]) + 1} has no shape: at load factor {roots[-1] * column._factor_unit:g} the "
            "compression reaches the shear_stiffness, and the column crimps in waves of no length. Use load_factors"
        )
    modes: list[Mode] = []
    while (done := len(modes)) < len(roots):
        root = roots[done]
        multiplicity = max(count(chain, root * (1 + _SAME_ROOT)).below - done, 1)
        if multiplicity > MAX_MODES:
            raise ValueError(
                f"{multiplicity} modes share one load factor, and at most {MAX_MODES} can be told apart. "
                "Use load_factors, or model one of the repeated parts"
            )
        # Just off the root the equations are solvable, and modes that share it grow at much the same rate.
        near = root * (1 - (1e-13 if multiplicity == 1 else 1e-11))
        problem = _plain_problem(chain, near) if chain.extras is None else _general_problem(chain, near)
        for factor, shape in zip(roots[done:], _null_shapes(problem, multiplicity), strict=False):
            y, moment = shape / _peak(shape[0])
            curves = Curves(length, problem.tops, problem.lengths, y, moment * (column._EI_unit / length / length))
            modes.append(Mode(factor * column._factor_unit, column, curves))
    return modes
