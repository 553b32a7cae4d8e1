"""A mode of the strips as a shape to look at: its kind, its section, and its course along the member."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.harmonic import along_member
from stabilitybook.curved_buckling.lowest import Found, solid
from stabilitybook.curved_buckling.rod import Fields
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.strips import Wave
from stabilitybook.curved_buckling.walls import Point
from stabilitybook.curved_buckling.waves import Stressed

POINTS = 25  # on each strip, for drawing


@dataclass(frozen=True)
class Ripple:
    """A `wave`, scaled so that its largest displacement is 1.

    At the stations, its displacements in the section's plane vary as the real part of `sine` times their amplitudes,
    and those along the member as that of `cosine`.
    """

    stressed: Stressed
    wave: Wave
    sine: np.ndarray
    cosine: np.ndarray

    @property
    def kind(self) -> str:
        """A mode is local if its folds stay nearly in place, and global if the section nearly keeps its shape."""
        strips, wave, contour = self.stressed.strips, self.wave, self.stressed.strips.contour
        folds = np.abs(wave.vector[: 4 * len(contour.nodes)].reshape(-1, 4)[contour.folds, :2])
        if len(folds) and np.hypot(*folds.T).max() < 0.2:
            return "local"
        if strips.distortion(wave) >= 0.05:
            return "distortional"
        # In a curved member, a change of shape that is too small to see can cost much of the load.
        curved = strips.rod.radius < 1e4 * strips.rod.size and len(folds)
        lost = curved and wave.factor < 0.8 * self.stressed.rigid(solid(strips.rod), np.array([wave.k]))[0, 0]
        return "distortional" if lost else "global"

    @property
    def fields(self) -> Fields:
        """The rigid motion of the section that is nearest to the mode, at the stations."""
        return Fields(*np.real(along_member(self._rigid, self.sine, self.cosine)))

    def distortion(self, point: Point) -> FloatArray:
        """What the mode adds to `fields` at the nearest point of the midline: three rows over the stations."""
        strips, f = self.stressed.strips, self._rigid
        rest = self.wave.vector - strips.contour.rigid @ [f.u, f.v, f.phi, f.w, f.px, f.py, f.psi]
        x, y, along = strips.points.moves(rest) @ strips.contour.interpolation(np.array(point[0]), np.array(point[1]))
        return np.real([x * self.sine, y * self.sine, along * self.cosine])

    def outline(self) -> tuple[FloatArray, FloatArray]:
        """The midline and its movement at a crest. The axes are (x or y, strip, point)."""
        p = self.stressed.strips.contour.shapes(POINTS)
        return np.reshape([p.x, p.y], (2, -1, POINTS)), p.moves(self.wave.vector)[:2].real.reshape(2, -1, POINTS)

    @cached_property
    def _rigid(self) -> Fields:
        """The amplitudes of `fields`, by equation (12)."""
        strips, vector = self.stressed.strips, self.wave.vector
        p, c, n = strips.points, strips.rod.constants, self.wave.k * strips.rod.radius
        u, v, phi = strips.nearest_rigid @ vector
        py = n * u / c.R_A
        neutral = np.average(p.v @ vector, weights=(p.t * p.ds / strips.h)[:, 0])
        px = (n * v + neutral - c.x_A * py) / (c.R_A + c.y_A)
        w, psi = neutral - c.y_A * px - c.x_A * py, (n * phi - py) / c.R_A
        return Fields(u, v, w, phi, px, py, psi, -n * w - v, -n * px, phi - n * py, -n * psi)


def ripple_of(found: Found, span: Span, where: FloatArray) -> Ripple | None:
    """The wave of a mode, if it has one, at the shares `where`. Beside a mode of the rod it only shows the section."""
    if not (found.stressed and found.wave):
        return None
    strips, wave, crest = found.stressed.strips, found.wave, found.stressed.station.share
    moves = strips.contour.shapes(POINTS).moves(wave.vector)
    size = max(np.hypot(*np.abs(moves[:2])).max(), np.abs(moves[2]).max())
    # Of equally large movements the first sets the sign, so that round-off cannot flip it.
    sideways = moves[:2].T.ravel()
    leading = sideways[np.argmax(np.abs(sideways) >= 0.9 * np.abs(sideways).max())]
    wave = wave._replace(vector=wave.vector * np.abs(leading) / (leading * size))
    phase, fading = wave.k * strips.rod.radius * span.angle * where, np.full(len(where), float(not found.rod_modes))
    if crest is not None:
        phase = wave.k * strips.rod.radius * span.angle * (where - crest) + np.pi / 2
        reach = np.where(where < crest, crest, 1 - crest)
        fading *= np.exp(-(((phase - np.pi / 2) / 6) ** 2)) * np.cos(np.pi / 2 * (where - crest) / reach)
    return Ripple(found.stressed, wave, -1j * fading * np.exp(1j * phase), fading * np.exp(1j * phase))
