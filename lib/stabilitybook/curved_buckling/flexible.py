"""A rod that yields as its walls do: it shears, its thick walls twist more easily, and its curved flanges curl."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.lowest import solid
from stabilitybook.curved_buckling.rod import Fields, WallRod
from stabilitybook.curved_buckling.strips import Strips, strips_of

_SIGNS = np.array([[1], [-1], [-1], [-1]])  # (N, Mx, My, Mw) times these do work on (e, kx, ky, dpsi)


@dataclass(frozen=True)
class FlexibleRod(WallRod):
    """Its stiffness is that of the `strips` under a stress that is the same all along."""

    strips: Strips

    @cached_property
    def _stiffness(self) -> FloatArray:
        """The matrix of the strain energy in (e, kx, ky, dpsi). As in the rod, warping stores none with the rest."""
        compliance = self.radius * self.strips.compliance
        compliance[3, :3] = compliance[:3, 3] = 0
        root = np.linalg.inv(np.linalg.cholesky(compliance))
        return root.T @ root

    @cached_property
    def _to_rigid(self) -> FloatArray:
        """The matrix that gives the strains at which a section that keeps its shape has the same resultants."""
        root = np.linalg.inv(np.linalg.cholesky(_SIGNS * self.strips.rod.law[:4]))
        return root.T @ root @ self._stiffness

    @cached_property
    def unit_strains(self) -> FloatArray:
        kept = 2 if self.braced else 3
        return np.eye(3, kept) @ np.linalg.inv(np.linalg.cholesky(self._stiffness[:kept, :kept])).T

    @cached_property
    def law(self) -> FloatArray:
        return self.strips.rod.law @ self._to_rigid

    @property
    def warping(self) -> float:
        return self._stiffness[3, 3]

    @property
    def shear(self) -> FloatArray:
        return self.strips.shear_flexibility

    def stress(self, f: Fields, x: FloatArray, y: FloatArray) -> FloatArray:
        """The stress of a section that keeps its shape, and what curling adds on the midline of the wall."""
        rod, p = self.strips.rod, self.strips.points
        strains = np.array([f.e, f.kx, f.ky, f.dpsi])
        e, kx, ky, dpsi = self._to_rigid @ strains
        rigid = f._replace(e=e, kx=kx, ky=ky, dpsi=dpsi)
        added = self.strips.unit_stresses[0] / p.t @ (self.law[:4] @ strains) - rod.stress(rigid, p.x, p.y)
        return rod.stress(rigid, x, y) + self.strips.contour.interpolation(x[..., 0], y[..., 0]) @ added


@lru_cache(maxsize=8)
def flexible(rod: WallRod) -> FlexibleRod:
    """The rod for the statics of the full theory."""
    return FlexibleRod(rod.E, solid(rod).G, rod.braced, rod.section, strips_of(rod))
