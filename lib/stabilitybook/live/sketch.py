"""Symbols of structural drawing, as lists of `(x, y)` pieces in the drawing's own units.

Add lists to combine them. Return one from `update` for a symbol that moves, or pass it to `draw` for a fixed one.
Angles are in degrees. At angle 0 the ground lies below a support, at 90 to its right.
"""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from stabilitybook.live.colours import INK

__all__ = [
    "Pieces",
    "Point",
    "arc",
    "arrow",
    "box",
    "coil",
    "dimension",
    "draw",
    "guide",
    "moment",
    "pin",
    "roller",
    "spring",
    "wall",
]

Pieces = list[tuple[Any, Any]]
Point = tuple[float, float]


def draw(ax: Axes, pieces: Pieces, color: str = INK, lw: float = 1.0, **style: Any) -> None:
    """Fixed lines, as one artist."""
    x, y = (np.concatenate([np.append(piece[i], np.nan) for piece in pieces]) for i in (0, 1))
    ax.plot(x, y, color=color, lw=lw, clip_on=False, **style)


def _place(shapes: list[list[complex]], at: Point, scale: complex) -> Pieces:
    placed = [complex(*at) + scale * np.array(shape) for shape in shapes]
    return [(z.real, z.imag) for z in placed]


def _turn(angle: float) -> complex:
    return complex(np.exp(1j * np.radians(angle)))


def _ground(level: float) -> list[list[complex]]:
    hatches = [[x + 1j * level, x - 0.3 + 1j * (level - 0.35)] for x in (-0.7, -0.275, 0.15, 0.575, 1.0)]
    return [[-1 + 1j * level, 1 + 1j * level], *hatches]


def wall(at: Point, size: float, angle: float = 0) -> Pieces:
    """A clamp, reaching `size` to each side."""
    return _place(_ground(0), at, size * _turn(angle))


def pin(at: Point, size: float, angle: float = 0) -> Pieces:
    return _place([[-0.6 - 1j, 0, 0.6 - 1j], *_ground(-1)], at, size * _turn(angle))


def roller(at: Point, size: float, angle: float = 0) -> Pieces:
    return _place([[0, 0.6 - 1j, -0.6 - 1j, 0], *_ground(-1.3)], at, size * _turn(angle))


def guide(at: Point, size: float, angle: float = 0) -> Pieces:
    """A plate that slides along the ground and cannot turn."""
    return _place([[-0.7, 0.7], *_ground(-0.3)], at, size * _turn(angle))


def spring(start: Point, end: Point, width: float) -> Pieces:
    span = complex(*end) - complex(*start)
    side = 0.5j * width / abs(span)
    coils = [0.25 + 0.1 * n + side * (-1) ** n for n in range(6)]
    return _place([[0, 0.2, *coils, 0.8, 1]], start, span)


def coil(at: Point, size: float) -> Pieces:
    """A rotational spring."""
    t = np.linspace(0, 1, 40)
    return _place([list(t * np.exp(-4j * np.pi * t))], at, size)


def arrow(tail: Point, tip: Point, head: float) -> Pieces:
    """Nothing, if it has no length."""
    span = complex(*tip) - complex(*tail)
    if not span:
        return []
    barb = min(head / abs(span), 1)
    return _place([[0, 1], [1 - barb * (1 + 0.35j), 1, 1 - barb * (1 - 0.35j)]], tail, span)


def dimension(start: Point, end: Point, head: float) -> Pieces:
    """A line with an arrowhead at each end."""
    return arrow(start, end, head) + arrow(end, start, head)[1:]


def arc(centre: Point, radius: float, start: float, end: float, points: int = 30) -> Pieces:
    t = np.radians(np.linspace(start, end, points))
    return [(centre[0] + radius * np.cos(t), centre[1] + radius * np.sin(t))]


def moment(centre: Point, radius: float, start: float, end: float, head: float) -> Pieces:
    """A curved arrow whose head is at the angle `end`."""
    curve = arc(centre, radius, start, end)
    x, y = arc(centre, radius, end - np.sign(end - start) * np.degrees(head / radius), end, 2)[0]
    return curve + arrow((x[0], y[0]), (x[1], y[1]), head)[1:]


def box(left: float, bottom: float, right: float, top: float) -> Pieces:
    return [([left, right, right, left, left], [bottom, bottom, top, top, bottom])]
