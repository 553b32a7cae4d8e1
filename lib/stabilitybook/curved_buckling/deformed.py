"""Solutions of the strips along a member: how its sections move, what stresses they hold, and what kind a mode is."""

from collections.abc import Callable

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.rod import Fields
from stabilitybook.curved_buckling.strips import Strips
from stabilitybook.curved_buckling.walls import Point

POINTS = 25  # on each strip, for drawing


def signed_size(moves: FloatArray) -> float:
    """A mode's size and sign. The axes of `moves` are (direction, point of the section, station)."""
    # Of the equal crests of a wavy mode the first sets the sign, so that round-off cannot flip it.
    sideways = moves[:2].T.ravel()
    crest = sideways[np.argmax(np.abs(sideways) >= 0.9 * np.abs(sideways).max())]
    return float(np.copysign(np.linalg.norm(moves, axis=0).max(), crest))


class Deformed:
    """The strips' `unknowns`, with a column for each station."""

    def __init__(self, strips: Strips, unknowns: FloatArray) -> None:
        self.strips, self.unknowns = strips, unknowns

    @property
    def fields(self) -> Fields:
        """The rigid motion of the section that is nearest to its own. The warping and the strains are left at zero."""
        u, v, phi, w, px, py = self.strips.motion @ self.unknowns
        return Fields(u, v, w, phi, px, py, *np.zeros((5, len(u))))

    def distortion(self, point: Point) -> FloatArray:
        """What the nearest point of the midline moves by beyond `fields`: three rows over the stations."""
        strips = self.strips
        rest = self.unknowns - strips.contour.rigid[:, :6] @ strips.motion @ self.unknowns
        return strips.contour.interpolation(np.array(point[0]), np.array(point[1])) @ strips.points.moves(rest)


class Loaded(Deformed):
    """A static solution. `strains` are its weighted strains, with a column for each station."""

    def __init__(self, strips: Strips, unknowns: FloatArray, strains: FloatArray) -> None:
        super().__init__(strips, unknowns)
        self.strains = strains

    def stress(self, x: FloatArray, y: FloatArray) -> FloatArray:
        """The tangential stress at points of the walls, without Poisson's share of their bending across themselves."""
        strips, p = self.strips, self.strips.points
        strips.rod.section._check_inside(x, y)
        weights = strips.contour.interpolation(x[..., 0], y[..., 0])
        depth = (y - weights @ p.y) * (weights @ p.a) - (x - weights @ p.x) * (weights @ p.b)
        bend = self.strains[3 * len(p.t) : 4 * len(p.t)] * np.sqrt(12 * strips.rod.E / (p.t**3 * p.ds * strips.h))
        return weights @ (strips.resultants(self.strains)[0] / p.t) - depth * (weights @ bend)


class Buckled(Deformed):
    """A mode at the shares `where` of the span, scaled so that its largest displacement is 1.

    `course` gives the strips' unknowns at any shares, with a row for each. `probe` are shares that hold its crests.
    """

    def __init__(
        self, strips: Strips, course: Callable[[FloatArray], FloatArray], probe: FloatArray, where: FloatArray
    ) -> None:
        self._table, unknowns = strips.contour.shapes(POINTS), course(probe)
        moves = self._table.moves(unknowns.T)
        size = signed_size(moves)
        super().__init__(strips, course(where).T / size)
        self._crest = unknowns[np.hypot(*moves[:2]).max(0).argmax()] / size

    @property
    def kind(self) -> str:
        """A mode is local if its folds stay nearly in place, and global if the section nearly keeps its shape."""
        contour = self.strips.contour
        folds = self._crest[: 4 * len(contour.nodes)].reshape(-1, 4)[contour.folds, :2]
        if len(folds) and np.hypot(*folds.T).max() < 0.2 * np.hypot(*self.outline()[1]).max():
            return "local"
        return "global" if self.strips.distortion(self._crest) < 0.05 else "distortional"

    def outline(self) -> tuple[FloatArray, FloatArray]:
        """The midline and its movement at the highest crest. The axes are (x or y, strip, point)."""
        p = self._table
        return np.reshape([p.x, p.y], (2, -1, POINTS)), p.moves(self._crest[:, None])[:2].reshape(2, -1, POINTS)
