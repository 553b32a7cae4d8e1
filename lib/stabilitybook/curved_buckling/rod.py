"""The member as a line through its shear centre: its kinematics and its elastic law."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray, numbers
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.section import Section, SectionConstants
from stabilitybook.curved_buckling.walls import Point


class Fields(NamedTuple):
    """Displacements and strains of the shear centre; a prime is d/dθ and R is the shear centre's radius.

    px = (v' + w)/R, py = u'/R and psi = (phi' - py)/R are equation (12). The strains are e = w' - v,
    kx = px', ky = py' + phi and dpsi = psi'. In a basis, the last axis of each array runs over its shapes.
    """

    u: FloatArray
    v: FloatArray
    w: FloatArray
    phi: FloatArray
    px: FloatArray
    py: FloatArray
    psi: FloatArray
    e: FloatArray
    kx: FloatArray
    ky: FloatArray
    dpsi: FloatArray

    def combined(self, amounts: FloatArray) -> "Fields":
        """The sum of the shapes of a basis, each times its amount."""
        return Fields(*(each @ amounts for each in self))

    def of_fibre(self, X: float, Y: float, omega: float) -> tuple[FloatArray, FloatArray, FloatArray]:
        """The displacements of a fibre at (X, Y) from the shear centre, equation (11)."""
        along = self.w - Y * self.px - X * self.py - omega * self.psi
        return self.u - Y * self.phi, self.v + X * self.phi, along

    def stretch(self, X: float | FloatArray, Y: float | FloatArray, omega: float | FloatArray) -> FloatArray:
        """The strain of that fibre times its radius."""
        return self.e - Y * self.kx - X * self.ky - omega * self.dpsi


class Resultants(NamedTuple):
    """Stress resultants about the shear centre.

    N, Mx, My, Mw are ∫ σ (1, Y, X, ω) dF. K is the Wagner term ∫ σ (R/ρ) [(X - ω/R)² + Y²] dF. T is the
    whole torque, Qx and Qy are the shear forces. Only the paper's formulation needs K17, its Wagner term
    (17), and Mx15 and My15, the moments ∫ σ (R/ρ) (Y, X - ω/R) dF from (15).
    """

    N: FloatArray
    Mx: FloatArray
    My: FloatArray
    Mw: FloatArray
    K: FloatArray
    K17: FloatArray
    Mx15: FloatArray
    My15: FloatArray
    T: FloatArray
    Qx: FloatArray
    Qy: FloatArray


@dataclass(frozen=True)
class Rod(ABC):
    """A section and a material. A `braced` rod cannot leave its plane or twist.

    `radius` is that of the section's origin, and `size` the larger of its depth and width. Its `tips` mark its
    extent, and a support grips it at `held_point`. `shear` holds the shear strains that a unit Qy, Qx or warping
    torque causes, if the rod shears.
    """

    E: float
    G: float
    braced: bool
    radius: float
    size: float
    tips: list[Point] = field(compare=False)
    held_point: Point
    shear: tuple[tuple[float, ...], ...] | None = field(default=None, kw_only=True)

    @cached_property
    @abstractmethod
    def constants(self) -> SectionConstants:
        """The constants about the shear centre."""

    @cached_property
    @abstractmethod
    def law(self) -> FloatArray:
        """The matrix that turns (e, kx, ky, dpsi) into the resultants from N to My15."""

    @abstractmethod
    def levers(self, point: Point) -> tuple[float, float, float]:
        """(X, Y, ω) of a section point, about the shear centre."""

    @abstractmethod
    def stress(self, f: Fields, x: FloatArray, y: FloatArray) -> FloatArray:
        """The tangential stress in the fibres through (x, y)."""

    @abstractmethod
    def place(self, word: str) -> Point:
        """The section point that a word of `Load.at` names."""

    def placed(self, load: Load, default: Point) -> Load:
        """The load with a point as its `at`."""
        if isinstance(load.at, tuple):
            return load
        return replace(load, at=self.place(load.at) if load.at else default)

    @property
    def R(self) -> float:
        """The radius of the shear centre."""
        return self.constants.R_A

    @cached_property
    def unit_strains(self) -> FloatArray:
        """Columns of (e, kx, ky) that store no energy together, and 1/2 per radian each."""
        c, kept = self.constants, 2 if self.braced else 3
        # Stretching and bending separate at the neutral point, which keeps a slender member's digits.
        stiffness = self.E / c.R_0 * np.array([[c.F, 0, 0], [0, c.J_x, c.J_xy], [0, c.J_xy, c.J_y]])
        from_neutral = np.array([[1, -c.y_A, -c.x_A], [0, 1, 0], [0, 0, 1]])
        return from_neutral[:, :kept] @ np.linalg.inv(np.linalg.cholesky(stiffness[:kept, :kept])).T

    @property
    def twisting(self) -> float:
        """The factor of psi²/2 in the strain energy per radian."""
        return self.G * self.constants.J_T * self.R

    @property
    def warping(self) -> float:
        """The factor of dpsi²/2 in the strain energy per radian."""
        return self.E * self.constants.C_w / self.R

    def end_resultants(self, load: Load) -> tuple[float, float, float]:
        """N, Mx and My about the shear centre that the end force and the end moment `M` amount to."""
        return load.N, load.M - load.N * self.constants.y_A, -load.N * self.constants.x_A

    def bending(self, s: Resultants) -> FloatArray:
        """The stretching and bending that the resultants cause, as amounts of the `unit_strains`."""
        return self.unit_strains.T @ np.array([s.N, -s.Mx, -s.My])

    def strains(self, s: Resultants) -> FloatArray:
        """The strains that the resultants cause, with a row for each of the `tips`."""
        dpsi = -s.Mw / self.warping if self.warping else 0 * s.Mw
        return self._tip_strains @ np.vstack([self.unit_strains @ self.bending(s), dpsi])

    @cached_property
    def _tip_strains(self) -> FloatArray:
        X, Y, omega = np.transpose([self.levers(tip) for tip in self.tips])
        return (np.array([np.ones_like(X), -Y, -X, -omega]) / (self.R - Y)).T


@dataclass(frozen=True)
class WallRod(Rod):
    """A rod whose section is made of walls. Its `tips` are the start and end of each piece of the midline."""

    section: Section

    @cached_property
    def constants(self) -> SectionConstants:
        return self.section.constants()

    @cached_property
    def law(self) -> FloatArray:
        section, f = self.section, self.section._fibres
        X, Y = f.x - section.shear_centre[0], f.y - section.shear_centre[1]
        omega = section._about(section.shear_centre, f.x, f.y, f.omega)
        one, lever, weight = np.ones_like(X), X - omega / self.R, self.R / (section.radius - f.y)
        moments = np.vstack([one, Y, X, omega, weight * np.array([lever**2 + Y**2, X * lever + Y**2, Y, lever])])
        law = self.E * (moments * section._weights) @ np.array([one, -Y, -X, -omega]).T
        law[3, :3] = law[:3, 3] = 0  # true at the shear centre; round-off would spoil a section with tiny C_w
        return law

    def levers(self, point: Point) -> tuple[float, float, float]:
        return levers(self.section, point)

    def place(self, word: str) -> Point:
        if word in ("top", "bottom"):
            return self.section.shear_centre[0], self.section._faces[word == "bottom"]
        return self.section.centroid if word == "centroid" else self.section.shear_centre

    def stress(self, f: Fields, x: FloatArray, y: FloatArray) -> FloatArray:
        section = self.section
        numbers("y", y, below=section.radius)
        section._check_inside(x, y)
        X, Y = x - section.shear_centre[0], y - section.shear_centre[1]
        return self.E * f.stretch(X, Y, section.warping(x, y)) / (section.radius - y)


@lru_cache(maxsize=256)
def rod_of(section: Section, E: float, G: float, braced: bool) -> WallRod:
    """One rod for all members that differ only in their span and supports."""
    start, step, t = section._pieces
    tips = [(x, y) for x, y, _ in np.stack([start, start + step], axis=1).reshape(-1, 3).tolist()]
    # A support grips the origin, or the nearest point of the box round the walls if the origin lies outside.
    x, y = np.clip(0.0, np.min(tips, axis=0) - t.max() / 2, np.max(tips, axis=0) + t.max() / 2).tolist()
    return WallRod(E, G, braced, section.radius, section._size, tips, (x, y), section)


@lru_cache(maxsize=1024)
def levers(section: Section, point: Point) -> tuple[float, float, float]:
    """(X, Y, ω) of a section point, about the shear centre."""
    x, y = section.shear_centre
    return point[0] - x, point[1] - y, float(section.warping(*point))
