"""Buckled shapes: the null vectors of the column's equations at a buckling load."""

import math
from dataclasses import dataclass

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.columns import _banded
from stabilitybook.columns._chain import REACH, Chain, Piece
from stabilitybook.columns._collocation import ORDER, POINTS, STATE, WEIGHTS, Mesh, curves, cut, solve
from stabilitybook.columns._shape import Shape, derivative, evaluate
from stabilitybook.columns._sweep import sweep

MAX_MODES = 200
_SAME_ROOT = 1e-10  # roots closer than this share their modes
_LAYER = 12  # segments at each end of a taut panel; bending dies out as exp(−REACH × segments)
_GRID = np.linspace(0, 1, 33)
_ON_GRID, _ON_POINTS = (np.vander(x, ORDER + 1, True).T for x in (_GRID, POINTS))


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


def _spared(piece: Piece, factor: float) -> list[Piece]:
    """The middle of a taut piece is straight, so its EI does not matter: choose one that needs few segments."""
    n = piece.angle(factor) / REACH
    if not (piece.plain and piece.top_force == piece.bottom_force < 0 and n > 2 * _LAYER + 1):
        return [piece]
    layer = _LAYER / n
    upper, middle, lower = piece.split([0, layer, 1 - layer], [layer, 1 - 2 * layer, layer])
    return [upper, middle._replace(EI=piece.EI * (n - 2 * _LAYER) ** 2), lower]


def _separate(mesh: Mesh, deflections: FloatArray) -> FloatArray:
    """Combinations of modes that share a root, made orthogonal and ordered from smoothest to waviest.

    For a symmetric column these are the symmetric and the antisymmetric mode.
    """
    y, slope = deflections @ _ON_POINTS, derivative(deflections) @ _ON_POINTS[:-1] / mesh.length[:, None]
    weights, along = WEIGHTS * mesh.length[:, None], ((1, 2), (1, 2))
    orthonormal = np.linalg.inv(np.linalg.cholesky(np.tensordot(y * weights, y, along))).T
    work = np.tensordot(slope * mesh.force * weights, slope, along)
    return orthonormal @ np.linalg.eigh(orthonormal.T @ work @ orthonormal).eigenvectors


def _null_shapes(chain: Chain, root: float, multiplicity: int) -> tuple[Mesh, list[tuple[FloatArray, FloatArray]]]:
    """Inverse iteration: the response to a load shaped like the last response grows into the mode."""
    # Just off the root the equations are solvable, and modes that share it grow at much the same rate.
    near = root * (1 - (1e-13 if multiplicity == 1 else 1e-11))
    pieces = [part for piece in chain.pieces for part in _spared(piece, near)]
    mesh = cut(pieces, near)
    solution = solve(mesh, near, terms=2)
    rows, rate = (_banded.join(pieces, chain.nodes[-1], mesh, term).rows for term in solution.ends)
    change = np.zeros_like(rows)  # as the load rises; only the segment above a joint carries it into its equations
    change[..., STATE] = rate[..., STATE]

    def shapes(x: FloatArray) -> list[tuple[FloatArray, FloatArray]]:
        return [curves(mesh, solution, states.reshape(-1, 4)) for states in x.T]

    # Any irregular start will do, and a fixed one makes the result repeatable.
    x = np.sin(np.arange(1.0, 4 * len(mesh.top) * multiplicity + 1) ** 2).reshape(-1, multiplicity)
    guess = np.ones_like(x)
    for _ in range(3):
        x = _banded.solve(rows, _banded.apply(change, x), guess)
        x = guess = x / np.abs(x).max(axis=0)
        if multiplicity > 1:
            x = x @ _separate(mesh, np.array([y for y, _ in shapes(x)]))
    return mesh, shapes(x)


def _peak(shape: FloatArray) -> float:
    """The deflection of largest size; among equals, with the sign of the one nearest the top."""
    y = shape @ _ON_GRID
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


def modes_at(chain: Chain, roots: list[float]) -> list[Mode]:
    """The modes for the lowest roots of a chain."""
    if roots[-1] == chain.shear_limit:
        raise ValueError(
            f"mode {roots.index(roots[-1]) + 1} has no shape: at load factor {roots[-1] * chain.factor_unit:g} the "
            "compression reaches the shear_stiffness, and the column crimps in waves of no length. Use load_factors"
        )
    modes: list[Mode] = []
    while (done := len(modes)) < len(roots):
        root = roots[done]
        multiplicity = max(sweep(chain, root * (1 + _SAME_ROOT)).below - done, 1)
        if multiplicity > MAX_MODES:
            raise ValueError(
                f"{multiplicity} modes share one load factor, and at most {MAX_MODES} can be told apart. "
                "Use load_factors, or model one of the repeated parts"
            )
        mesh, shapes = _null_shapes(chain, root, multiplicity)
        for factor, (y, moment) in zip(roots[done:], shapes, strict=False):
            peak, moment_unit = _peak(y), chain.EI_unit / chain.length_unit / chain.length_unit
            y, moment = y / peak, moment / peak * moment_unit
            modes.append(Mode(factor * chain.factor_unit, chain, mesh.top, mesh.length, y, moment))
    return modes
