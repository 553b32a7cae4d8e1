"""The shapes that a section's midline can take: the unknowns of the finite strips.

Each flat wall is one strip. Its two edges are nodes, with four unknowns each: the displacements along x, along y
and along the member, and the rotation. Between them the classical strip is cubic out of its plane and linear in it.
A wide wall gets further polynomials that vanish at its edges, which serve better than cutting it into many strips.
"""

import math
from collections import Counter
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial
from numpy.polynomial.legendre import legvander

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.mesh import lobatto
from stabilitybook.curved_buckling.section import Section

MAX_EXTRA = 16


class Shapes(NamedTuple):
    """A table with a row for each point of the midline.

    The first six are columns: the place, the wall's direction (a, b), its thickness, and the width that the point
    stands for. The rest have a column for each unknown: u along the wall, w normal to it along (-b, a), v along the
    member, and their derivatives across the wall.
    """

    x: FloatArray
    y: FloatArray
    a: FloatArray
    b: FloatArray
    t: FloatArray
    ds: FloatArray
    u: FloatArray
    u_s: FloatArray
    v: FloatArray
    v_s: FloatArray
    w: FloatArray
    w_s: FloatArray
    w_ss: FloatArray

    def moves(self, unknowns: FloatArray) -> FloatArray:
        """The displacements along x, along y and along the member, at each point, for each column of `unknowns`."""
        u, w = self.u @ unknowns, self.w @ unknowns
        return np.array([self.a * u - self.b * w, self.b * u + self.a * w, self.v @ unknowns])


class Strip(NamedTuple):
    """A flat wall between two nodes, and how many further polynomials each of its three displacements has."""

    start: int
    end: int
    t: float
    width: float
    extra: int

    @property
    def points(self) -> int:
        """How many Lobatto points integrate its energy."""
        return self.extra + 5


class Contour:
    """The strips of a section. Walls that continue one another, in line and equally thick, are one strip.

    A wall that is as wide as the section gets four further polynomials, and `finer` more.
    """

    def __init__(self, section: Section, finer: int = 0) -> None:
        self.section = section
        self.nodes, walls = section._flat_walls
        self.strips = []
        for start, end, t in walls:
            (x1, y1), (x2, y2) = self.nodes[start], self.nodes[end]
            width = math.hypot(x2 - x1, y2 - y1)
            # A curved flange curls over a width of about the root of radius × thickness.
            curling = abs(x2 - x1) / math.sqrt((section.radius - max(y1, y2)) * t)
            extra = round((4 + finer) * math.sqrt(width / section._size) + curling + 1e-6)
            self.strips.append(Strip(start, end, t, width, min(extra, MAX_EXTRA)))
        self.thickest = max(strip.t for strip in self.strips)
        # The order of the unknowns: the nodes' four, then three for each further polynomial.
        extra = sum(strip.extra for strip in self.strips)
        self.in_plane = np.array([True, True, False, True] * len(self.nodes) + [True, True, False] * extra)

    @cached_property
    def edges(self) -> set[int]:
        """The nodes that are free edges."""
        return {node for node, n in Counter(node for strip in self.strips for node in strip[:2]).items() if n == 1}

    @cached_property
    def folds(self) -> list[int]:
        """The nodes where walls meet at an angle."""
        first: dict[int, FloatArray] = {}
        folds = set()
        for start, end, _, width, _ in self.strips:
            along = (self.nodes[end] - self.nodes[start]) / width
            folds |= {node for node in (start, end) if abs(first.setdefault(node, along) @ along) < 1 - 1e-8}
        return sorted(folds)

    @property
    def is_i(self) -> bool:
        """Whether it is a web between two flanges, each of which stands out equally on both sides."""
        outstands = [strip for strip in self.strips if self.edges & {*strip[:2]}]
        flanges = [sorted(strip.width for strip in outstands if fold in strip[:2]) for fold in self.folds]
        return len(self.strips) == 5 and [len(w) == 2 and w[1] < 1.001 * w[0] for w in flanges] == [True, True]

    @cached_property
    def rigid(self) -> FloatArray:
        """The unknowns when the section keeps its shape: a column for each of u, v, phi, w, px, py and psi, by (11)."""
        X, Y = (self.nodes - self.section.shear_centre).T
        table = np.zeros((len(self.in_plane), 7))
        x, y, along, turn = (table[i : 4 * len(X) : 4] for i in range(4))
        x[:, 0], x[:, 2], y[:, 1], y[:, 2], turn[:, 2] = 1, -Y, 1, X, 1
        along[:, 3], along[:, 4], along[:, 5], along[:, 6] = 1, -Y, -X, -self.section.warping(*self.nodes.T)
        return table

    def shapes(self, points: int | None = None) -> Shapes:
        """The table at so many Lobatto points of each strip; by default, as many as integrate its energy."""
        counts = [points or strip.points for strip in self.strips]
        columns, table = np.zeros((6, sum(counts), 1)), np.zeros((7, sum(counts), len(self.in_plane)))
        row, free = 0, 4 * len(self.nodes)
        for (start, end, t, width, extra), count in zip(self.strips, counts, strict=True):
            share, weight, linear, cubic = _polynomials(extra, count)
            (x, y), (a, b) = self.nodes[start], (self.nodes[end] - self.nodes[start]) / width
            rows, scale = slice(row, row + count), width ** -np.arange(3.0)[:, None, None]
            here = x + a * width * share, y + b * width * share, a, b, t, width * weight
            for column, values in zip(columns[:, rows, 0], here, strict=True):
                column[:] = values
            u, v, w, linear, cubic = (
                table[:2, rows],
                table[2:4, rows],
                table[4:, rows],
                linear * scale[:2],
                cubic * scale,
            )
            for side, i in enumerate((4 * start, 4 * end)):
                u[..., i : i + 2], v[..., i + 2] = linear[..., side, None] * (a, b), linear[..., side]
                w[..., i : i + 2], w[..., i + 3] = (
                    cubic[..., 2 * side, None] * (-b, a),
                    cubic[..., 2 * side + 1] * width,
                )
            for i, (field, further) in enumerate(((u, linear[..., 2:]), (w, cubic[..., 4:]), (v, linear[..., 2:]))):
                field[..., free + i : free + 3 * extra : 3] = further
            row, free = row + count, free + 3 * extra
        return Shapes(*columns, *table)

    def interpolation(self, x: FloatArray, y: FloatArray) -> FloatArray:
        """The weights that turn values at the points of `shapes` into those on the midline, nearest to (x, y)."""
        places, gaps, weights = np.stack([x, y], axis=-1), [], []
        for strip in self.strips:
            start, step, count = self.nodes[strip.start], self.nodes[strip.end] - self.nodes[strip.start], strip.points
            share = np.clip((places - start) @ step / strip.width**2, 0, 1)
            gaps.append(np.linalg.norm(places - start - share[..., None] * step, axis=-1) - strip.t / 2)
            weights.append(legvander(2 * share - 1, count - 1).reshape(*share.shape, count) @ lobatto(count)[2])
        nearest = np.argmin(gaps, axis=0)[..., None]
        return np.concatenate([(nearest == i) * weight for i, weight in enumerate(weights)], axis=-1)


@cache
def _polynomials(extra: int, count: int) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray]:
    """On (0, 1): points, weights, the shapes in the plane with their slopes, and those out of it with two slopes."""
    x, weight = lobatto(count)[:2]
    share, P = (x + 1) / 2, [Legendre.basis(n, domain=(0, 1)) for n in range(extra + 2)]
    linear = [Polynomial([1, -1]), Polynomial([0, 1]), *(p.integ(lbnd=0) for p in P[1:-1])]
    hermite = map(Polynomial, ([1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]))
    cubic = [*hermite, *(p.integ(lbnd=0).integ(lbnd=0) for p in P[2:])]
    tables = [np.array([[f.deriv(n)(share) for f in fs] for n in range(i)]).mT for fs, i in ((linear, 2), (cubic, 3))]
    return share, weight / 2, tables[0], tables[1]
