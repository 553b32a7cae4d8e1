"""Piecewise polynomials on the unit interval, tabulated at Gauss-Lobatto points."""

from bisect import bisect_right
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from stabilitybook._checks import FloatArray


class Mesh(NamedTuple):
    """Tables with one row for each point. A point on a cut between elements appears twice.

    `integral` integrates tabulated values from 0. The columns of `strain` are orthonormal Legendre
    polynomials. Those of `twist` are continuous; only its first and last columns are non-zero at the ends.
    """

    cuts: FloatArray
    points: FloatArray
    weights: FloatArray
    integral: FloatArray
    strain: FloatArray
    strain_slope: FloatArray
    twist: FloatArray
    twist_slope: FloatArray

    def interpolation(self, where: FloatArray) -> FloatArray:
        """The matrix that turns values at the points into values at `where`."""
        count = len(self.points) // (len(self.cuts) - 1)
        element = np.clip(np.searchsorted(self.cuts, where) - 1, 0, len(self.cuts) - 2)
        local = 2 * (where - self.cuts[element]) / np.diff(self.cuts)[element] - 1
        matrix = np.zeros((len(where), len(self.cuts) - 1, count))
        matrix[np.arange(len(where)), element] = legendre.legvander(local, count - 1) @ lobatto(count)[2]
        return matrix.reshape(len(where), -1)

    def slope(self, values: FloatArray) -> FloatArray:
        """The derivative of tabulated values, element by element."""
        table = values.reshape(len(self.cuts) - 1, -1)
        return (table @ lobatto(table.shape[1])[4].T * 2 / np.diff(self.cuts)[:, None]).ravel()

    def beyond(self, where: float) -> FloatArray:
        """1 at the points of the elements that lie past the cut `where`, and 0 at the rest."""
        past = (self.cuts[:-1] + self.cuts[1:]) / 2 > where
        return np.repeat(past, len(self.points) // len(past)).astype(float)


@cache
def lobatto(count: int) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray, FloatArray]:
    """On (-1, 1): points, weights, and the matrices from values to Legendre series, integral and slope."""
    k = np.arange(1, count - 2)
    jacobi = np.diag(np.sqrt(k * (k + 2) / ((2 * k + 1) * (2 * k + 3))), -1)
    x = np.concatenate([[-1], np.linalg.eigvalsh(jacobi), [1]])
    series = np.linalg.inv(legendre.legvander(x, count - 1))
    integral: FloatArray = legendre.legvander(x, count) @ legendre.legint(series, lbnd=-1).astype(float)
    integral[0] = 0
    return x, integral[-1], series, integral, legendre.legvander(x, count - 2) @ legendre.legder(series)


@lru_cache(maxsize=48)
def mesh_of(degree: int, count: int, layer: float, parts: tuple[float, ...], steep: tuple[float, ...]) -> Mesh:
    """Polynomials of `degree`, on `count` points in each element.

    The strains have an element between each two of `parts`. The rate of twist has the same, and also an element
    of width `layer` (unless that is 0) beside each of the `steep` ones, where restrained warping dies away.
    """
    layers = []
    for a, b in pairwise(parts):
        wanted = [cut for end, cut in ((a, a + layer), (b, b - layer)) if end in steep]
        layers += wanted if b - a > (len(wanted) + 0.5) * layer else []
    cuts = np.unique([*parts, *layers])
    widths = np.diff(cuts)
    x, weight, _, integral, slope = lobatto(count)
    points = (cuts[:-1, None] + widths[:, None] * (x + 1) / 2).ravel()
    elements = len(widths)
    running = np.kron(np.diag(widths / 2), integral).astype(float)
    running += np.kron(np.tril(np.tile(widths / 2, (elements, 1)), -1), np.tile(weight, (count, 1)))

    P = legendre.legvander(x, degree)
    hats_and_bubbles = np.column_stack([(1 - x) / 2, P[:, 2:] - P[:, :-2], (1 + x) / 2])
    strain, strain_slope = np.zeros((2, len(points), (len(parts) - 1) * (degree + 1)))
    twist, twist_slope = np.zeros((2, len(points), elements * degree + 1))
    for i, width in enumerate(widths):
        rows, part = slice(i * count, (i + 1) * count), bisect_right(parts, cuts[i]) - 1
        reach = parts[part + 1] - parts[part]
        norms = np.sqrt((2 * np.arange(degree + 1) + 1) / reach)
        columns = slice(part * (degree + 1), (part + 1) * (degree + 1))
        local = 2 * (points[rows] - parts[part]) / reach - 1
        strain[rows, columns] = legendre.legvander(local, degree) * norms
        strain_slope[rows, columns] = legendre.legvander(local, degree - 1) @ legendre.legder(
            np.diag(norms), scl=2 / reach
        )
        columns = slice(i * degree, (i + 1) * degree + 1)
        twist[rows, columns] = hats_and_bubbles
        twist_slope[rows, columns] = slope @ hats_and_bubbles * 2 / width
    return Mesh(cuts, points, np.outer(widths / 2, weight).ravel(), running, strain, strain_slope, twist, twist_slope)
