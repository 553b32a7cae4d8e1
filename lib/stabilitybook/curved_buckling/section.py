"""An open thin-walled section bent to a circle: neutral point, warping, shear centre, constants."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import LARGEST, FloatArray, broadcast, checked_amounts, checked_size, number, option
from stabilitybook._plot import Axes
from stabilitybook.curved_buckling import plots
from stabilitybook.curved_buckling.walls import (
    JOIN_TOLERANCE,
    Point,
    Wall,
    checked_point,
    checked_walls,
    extent,
    flat_walls,
    midline,
)

FAR = 1e18  # a radius of this many section sizes is straight, to round-off
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(8)


@dataclass(frozen=True)
class SectionConstants:
    """The constants (1) and (2) about a pole A. Here x and y are measured from the neutral point.

    Attributes
    ----------
    F : float
        The area.
    R_0, R_A : float
        The radii of the neutral point and of the pole.
    x_A, y_A : float
        The pole.
    J_x, J_xy, J_y : float
        The second moments R_0 ∫ (y², xy, x²)/ρ dF, which do not depend on the pole.
    C_x, C_y, C_w : float
        The warping constants R_A ∫ (yω, xω, ω²)/ρ dF.
    J_T : float
        The torsion constant R_A³ ∫ t²/(3ρ³) dF, along the midline.
    """

    F: float
    R_0: float
    R_A: float
    x_A: float
    y_A: float
    J_x: float
    J_xy: float
    J_y: float
    C_x: float
    C_y: float
    C_w: float
    J_T: float


class Fibres(NamedTuple):
    """Integration points of a section. `omega` is the warping about the origin, not yet normalised."""

    x: FloatArray
    y: FloatArray
    omega: FloatArray
    area: FloatArray


@dataclass(frozen=True)
class Section:
    """An open section whose fibres are arcs about one centre, each with its own radius ρ = `radius` - y.

    x is normal to the plane of curvature and y points to the centre.

    Parameters
    ----------
    walls : sequence of (x1, y1, x2, y2, t)
        The ends of each wall's midline, and its thickness. Walls may come in any order and direction, and are
        joined wherever their midlines touch or cross.
    radius : float
        The radius of the origin.
    wall_bending : bool, default True
        Whether the integrals run through the thickness, so that each wall's own bending stiffness counts.
        False keeps to the midline, as the paper does.

    Examples
    --------
    >>> bar = Section([(0, -50, 0, 50, 10)], radius=100)
    >>> round(bar.neutral_radius, 3)  # depth / ln(outer radius / inner radius)
    91.024
    """

    walls: Sequence[Wall]
    radius: float
    wall_bending: bool = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "walls", checked_walls(self.walls))
        object.__setattr__(self, "radius", checked_size("radius", self.radius))
        object.__setattr__(self, "wall_bending", option("wall_bending", self.wall_bending, (True, False)))
        self.shear_centre  # noqa: B018 (computing it now refuses an impossible section on construction)

    @cached_property
    def area(self) -> float:
        """The area F: the sum of length times thickness."""
        return float(self._fibres.area.sum())

    @cached_property
    def centroid(self) -> Point:
        """The centre of area."""
        f = self._fibres
        return float(f.area @ f.x / self.area), float(f.area @ f.y / self.area)

    @cached_property
    def neutral_point(self) -> Point:
        """The centre of area weighted with 1/ρ. Pure bending leaves this fibre unstressed."""
        return self._mean(self._fibres.x), self._mean(self._fibres.y)

    @property
    def neutral_radius(self) -> float:
        """R_0 = F / ∫ dF/ρ, the radius of the neutral point."""
        return self.radius - self.neutral_point[1]

    @cached_property
    def shear_centre(self) -> Point:
        """The pole for which C_x = C_y = 0, so that warping stresses have no bending moment."""
        f, (x0, y0) = self._fibres, self.neutral_point
        levers = np.array([f.x - x0, f.y - y0])
        inertia = (levers * self._weights) @ levers.T
        least, most = np.linalg.eigvalsh(inertia)
        if least <= 1e-13 * most:
            hint = "they are too thin" if self.wall_bending else "use wall_bending=True"
            raise ValueError(f"walls that lie in one line have no stiffness across it: {hint}")
        # The best plane a x + b y + c ρ through the warping about the origin is what a new pole can remove.
        a, b = np.linalg.solve(inertia, (levers * self._weights) @ f.omega)
        b += (self._mean(f.omega) - a * x0 - b * y0) / self.radius
        shrink = 1 - a / self.radius
        if shrink < 1e-3:
            raise ValueError("radius is too small for these walls: they have no shear centre at a positive radius")
        return float(b / shrink), float(-a / shrink)

    def warping(self, x: ArrayLike, y: ArrayLike, pole: Point | None = None) -> FloatArray:
        """The warping function ω. Off the section it is that of the nearest wall.

        It solves d(ω/ρ) = R_A (X dy - Y dx)/ρ² with ∫ ω/ρ dF = 0, where X and Y are measured from the
        `pole`. The rate of twist ψ moves a fibre by -ωψ along the member.

        Parameters
        ----------
        x, y : float or array_like
            Points of the section.
        pole : (float, float), optional
            The pole's x and y; by default the shear centre.

        Returns
        -------
        ndarray
            ω at each point.
        """
        x, y = broadcast(x=checked_amounts("x", x), y=checked_amounts("y", y))
        foot, gap, distance = self._feet(x, y)
        half = self._pieces[2] / 2
        dx, dy = np.moveaxis(gap, -1, 0) * self.wall_bending * half / np.maximum(distance, half)
        x, y, omega = np.moveaxis(foot, -1, 0)
        omega = self._about(self._pole(pole), x + dx, y + dy, _carry(self.radius, x, y, omega, dx, dy))
        # A point midway between two walls takes the middle value, whichever wall was listed first.
        nearest = distance <= distance.min(-1, keepdims=True) + 1e-4 * JOIN_TOLERANCE * self._size
        return (np.where(nearest, omega, np.inf).min(-1) + np.where(nearest, omega, -np.inf).max(-1)) / 2

    def constants(self, pole: Point | None = None) -> SectionConstants:
        """The constants (1) and (2) about a pole.

        Parameters
        ----------
        pole : (float, float), optional
            The pole's x and y; by default the shear centre.

        Returns
        -------
        SectionConstants
            The area, second moments, warping constants and torsion constant.
        """
        pole = self._pole(pole)
        f, (x0, y0) = self._fibres, self.neutral_point
        shapes = np.array([f.x - x0, f.y - y0, self._about(pole, f.x, f.y, f.omega)])
        (xx, xy, xw), (_, yy, yw), (_, _, ww) = ((shapes * self._weights) @ shapes.T).tolist()
        R_0, R_A = self.neutral_radius, self.radius - pole[1]
        start, step, t = self._pieces
        first, last = (self.radius - start[:, 1]) / R_A, (self.radius - start[:, 1] - step[:, 1]) / R_A
        mean_inverse_cube = (first + last) / (2 * first**2 * last**2)
        J_T = float(np.sum(np.hypot(step[:, 0], step[:, 1]) * t**3 / 3 * mean_inverse_cube))
        bending, warping = (R_0 * yy, R_0 * xy, R_0 * xx), (R_A * yw, R_A * xw, R_A * ww)
        return SectionConstants(self.area, R_0, R_A, pole[0] - x0, pole[1] - y0, *bending, *warping, J_T)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the walls to scale, with the centroid and the shear centre.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        return plots.section(ax, self.walls, self.centroid, self.shear_centre)

    def _feet(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        """For each point and piece: (x, y, ω) of the nearest midline point, the step from there, and its length."""
        start, step, _ = self._pieces
        offset = np.stack([x, y], axis=-1)[..., None, :] - start[:, :2]
        share = np.clip((offset * step[:, :2]).sum(-1) / (step[:, :2] ** 2).sum(-1), 0, 1)[..., None]
        gap = offset - share * step[:, :2]
        return start + share * step, gap, np.linalg.norm(gap, axis=-1)

    def _check_inside(self, x: FloatArray, y: FloatArray) -> None:
        # A whole thickness from the midline, not half, so that the outer corner of two walls counts.
        outside = (self._feet(x, y)[2] > self._pieces[2]).all(-1)
        if outside.any():
            raise ValueError(f"(x, y) must lie in a wall of the section, got ({x[outside][0]:g}, {y[outside][0]:g})")

    def _pole(self, pole: Point | None) -> Point:
        if pole is None:
            return self.shear_centre
        x, y = checked_point("pole", pole)
        return x, number("the y of pole", y, below=self.radius)

    def _about(self, pole: Point, x: FloatArray, y: FloatArray, omega: FloatArray) -> FloatArray:
        """Convert the warping `omega` about the origin to the normalised warping about `pole`."""
        k, f = 1 - pole[1] / self.radius, self._fibres
        mean = self._mean(k * f.omega + pole[1] * f.x - pole[0] * f.y)
        # A multiple of ρ, not a constant, is what the differential equation leaves free.
        return k * (k * omega + pole[1] * x - pole[0] * y - mean * (self.radius - y) / self.neutral_radius)

    def _mean(self, values: FloatArray) -> float:
        return float(self._weights @ values / self._weights.sum())

    @cached_property
    def _size(self) -> float:
        return extent(self.walls)

    @cached_property
    def _weights(self) -> FloatArray:
        return self._fibres.area / (self.radius - self._fibres.y)

    @cached_property
    def _faces(self) -> tuple[float, float]:
        """The least and the greatest y of the walls' surfaces."""
        x1, y1, x2, y2, t = np.transpose(self.walls)
        half = t / 2 * abs(x2 - x1) / np.hypot(x2 - x1, y2 - y1)
        return float((np.minimum(y1, y2) - half).min()), float((np.maximum(y1, y2) + half).max())

    @cached_property
    def _flat_walls(self) -> tuple[FloatArray, list[tuple[int, int, float]]]:
        return flat_walls(*midline(tuple(self.walls)))

    @cached_property
    def _pieces(self) -> tuple[FloatArray, FloatArray, FloatArray]:
        """For each straight piece: (x, y, ω) at its start, their change along it, and its thickness."""
        nodes, pieces = midline(tuple(self.walls))
        reach = self._faces[1]
        if reach >= self.radius * (1 - 1e-6):
            raise ValueError(
                f"radius must be greater than {reach:g}, got {self.radius:g}: the walls reach the centre of curvature"
            )
        table = np.column_stack([nodes, np.zeros(len(nodes))])
        for a, b, _ in pieces:
            table[b, 2] = _carry(self.radius, *table[a], *(nodes[b] - nodes[a]))
        first, last, t = map(np.array, zip(*pieces, strict=True))
        return table[first], table[last] - table[first], t

    @cached_property
    def _fibres(self) -> Fibres:
        columns = []
        for start, step, t in zip(*self._pieces, strict=True):
            length = math.hypot(step[0], step[1])
            nx, ny = -step[1] * t / length, step[0] * t / length
            inner = self.radius - start[1] - max(step[1], 0) - abs(ny) / 2
            s, ds = _graded_rule(inner, step[1])
            n, dn = _graded_rule(inner, ny) if self.wall_bending else (np.array([0.5]), np.ones(1))
            x, y, omega = (start + s[:, None] * step).T[..., None]
            dx, dy = (n - 0.5) * nx, (n - 0.5) * ny
            # Normals stay normal in a thin plate, so ω obeys the same equation across a wall as along it.
            omega = _carry(self.radius, x, y, omega, dx, dy)
            columns.append(np.reshape([x + dx, y + dy, omega, np.outer(ds, dn) * length * t], (4, -1)))
        return Fibres(*np.hstack(columns))


section_of = lru_cache(maxsize=256)(Section)


def straight_section(walls: object, wall_bending: bool) -> Section:
    """The section of a straight member."""
    checked = checked_walls(walls)
    return section_of(checked, min(LARGEST, FAR * extent(checked)) or 1.0, wall_bending)


def _carry(
    radius: float, x: FloatArray, y: FloatArray, omega: FloatArray, dx: FloatArray, dy: FloatArray
) -> FloatArray:
    """The warping about the origin after a straight step (dx, dy) from (x, y)."""
    return omega + (radius * (x * dy - y * dx) - omega * dy) / (radius - y)


def _graded_rule(inner: float, rise: float) -> tuple[FloatArray, FloatArray]:
    """Gauss points and weights on (0, 1), along which y grows by `rise`. They crowd where ρ is small."""
    ratio = 1 + abs(rise) / inner
    cuts = np.array([0.0, 1.0])
    if ratio > 1.5:
        cuts = (ratio ** np.linspace(0, 1, 1 + math.ceil(math.log(ratio, 1.5))) - 1) / (ratio - 1)
    half = (cuts[1:] - cuts[:-1])[:, None] / 2
    points = (cuts[:-1, None] + half * (_GAUSS_POINTS + 1)).ravel()
    return (1 - points if rise > 0 else points), (half * _GAUSS_WEIGHTS).ravel()
