"""The hardware of a view: boxes, bars, arrows and supports. z is up."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook.live.solids import LOAD, PIN, SUPPORT, Block, Rods, Solid

X, Y, Z = np.eye(3)
Span = tuple[float, float]


def xyz(x: ArrayLike, y: ArrayLike, z: ArrayLike) -> np.ndarray:
    """Points from coordinates that broadcast."""
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1).astype(float)


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def bent(points: np.ndarray, curvature: float) -> np.ndarray:
    """Points of a member along x, after its axis has been bent to an arc. A positive curvature lifts the ends."""
    x, y, z = np.moveaxis(points, -1, 0)
    angle = curvature * x
    rise = x * np.sin(angle / 2) * np.sinc(angle / 2 / np.pi)
    return xyz(x * np.sinc(angle / np.pi) - z * np.sin(angle), y, rise + z * np.cos(angle))


def links(numbers: np.ndarray) -> np.ndarray:
    """The pairs of neighbours along the last axis."""
    return np.stack([numbers[..., :-1], numbers[..., 1:]], axis=-1).reshape(-1, 2)


def bars(lines: ArrayLike, radius: float, paint: ArrayLike, *, pointed: bool = False, ghost: bool = False) -> Rods:
    """Round bars, each through a row of points."""
    points = np.asarray(lines, float)
    numbers = np.arange(points.size // 3).reshape(points.shape[:-1])
    return Rods(points.reshape(-1, 3), links(numbers), radius, paint, pointed=pointed, ghost=ghost)


def arrows(tails: ArrayLike, tips: ArrayLike, radius: float, paint: float = LOAD) -> list[Solid]:
    """Straight arrows with shafts of this radius."""
    start, end = (np.reshape(points, (-1, 3)) for points in np.broadcast_arrays(tails, tips))
    length = np.linalg.norm(end - start, axis=1, keepdims=True)
    neck = end + (start - end) * 7 * radius / np.maximum(length, 10 * radius)
    count = np.arange(len(end))
    pairs = np.column_stack([count, count + len(end)])
    return [
        Rods(np.vstack([start, neck]), pairs, radius, paint),
        Rods(np.vstack([neck, end]), pairs, 2.8 * radius, paint, pointed=True),
    ]


def moment(centre: np.ndarray, middle: np.ndarray, axis: np.ndarray, radius: float, sweep: float = 150) -> list[Solid]:
    """A curved arrow through `centre + middle`, which turns about `axis` by the right-hand rule."""
    angle = np.radians(sweep) * np.linspace(-0.5, 0.5, 13)[:, None]
    arc = centre + middle * np.cos(angle) + np.cross(unit(axis), middle) * np.sin(angle)
    head = [arc[-1], arc[-1] + 7 * radius * unit(2 * arc[-1] - 3 * arc[-2] + arc[-3])]
    return [bars(arc, radius, LOAD), bars(head, 2.8 * radius, LOAD, pointed=True)]


@dataclass(frozen=True, eq=False)
class Seat:
    """The end of a member: its middle, the directions `out` of the member and `up` its web, and its size."""

    origin: np.ndarray
    out: np.ndarray
    up: np.ndarray
    width: float
    depth: float

    def at(self, out: ArrayLike, side: ArrayLike, up: ArrayLike) -> np.ndarray:
        """A point, given in depths."""
        return self.origin + self.depth * xyz(out, side, up) @ [self.out, np.cross(self.up, self.out), self.up]

    def box(self, out: Span, side: Span, up: Span, paint: float = SUPPORT) -> Block:
        return Block(self.at(*np.meshgrid(out, side, up, indexing="ij")), paint)

    @property
    def _half(self) -> float:
        return self.width / self.depth / 2

    def fork(self, floor: float) -> list[Solid]:
        """Two prongs and a roller. They stop sideways movement and twist, and let the end turn and warp."""
        reach = self._half + 0.075
        prongs = self.at(-0.2, np.array([[-reach], [reach]]), [-0.75, 0.85])
        roller = self.at(-0.2, [-self._half, self._half], -0.64)
        base = self.box((-0.5, 0.1), (-reach - 0.16, reach + 0.16), (-0.9, -0.74))
        return [bars(prongs, 0.075 * self.depth, PIN), bars(roller, 0.1 * self.depth, PIN), *self._stand(base, floor)]

    def clamp(self, floor: float) -> list[Solid]:
        """An end plate, bolted to an abutment."""
        reach = self._half + 0.25
        plate = self.box((0, 0.1), (-reach, reach), (-0.75, 0.75), PIN)
        bolts = self.at([-0.08, 0], (reach - 0.12) * np.array([-1, 1])[:, None, None], 0.63 * np.c_[-1:2])
        abutment = self.box((0.1, 0.7), (-reach - 0.2, reach + 0.2), (-0.95, 0.95))
        return [plate, bars(bolts, 0.06 * self.depth, SUPPORT), *self._stand(abutment, floor)]

    def hinge(self, floor: float) -> list[Solid]:
        """A pin through the end, held by two cheeks."""
        inner, outer = self._half + 0.03, self._half + 0.15
        out, up = np.array([-0.3, 0.75])[:, None, None], np.array([[-0.22, 0.22], [-0.6, 0.6]])[:, None]
        cheeks = [Block(self.at(out, side * np.array([[inner], [outer]]), up), SUPPORT) for side in (-1, 1)]
        pin = bars(self.at(0, [-outer - 0.15, outer + 0.15], 0), 0.14 * self.depth, PIN)
        base = self.box((0.75, 0.95), (-outer - 0.15, outer + 0.15), (-0.75, 0.75))
        return [*cheeks, pin, *self._stand(base, floor)]

    @staticmethod
    def _stand(base: Block, floor: float) -> list[Solid]:
        """The base, on a pier from whichever of its faces looks most nearly down."""
        corners = np.asarray(base.points)
        faces = [corners.take(end, axis) for axis in range(3) for end in (0, 1)]
        normals = [unit(face.mean(axis=(0, 1)) - corners.mean(axis=(0, 1, 2))) for face in faces]
        face = faces[int(np.argmin([normal[2] for normal in normals]))]
        return [base, Block([face, face * [1, 1, 0] + floor * Z], SUPPORT)]
