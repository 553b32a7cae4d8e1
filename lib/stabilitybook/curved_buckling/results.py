"""Static solutions and buckling modes, at evenly spaced stations along the member."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, broadcast, number, numbers

from .rod import Fields, Rod, levers
from .walls import checked_amount, checked_amounts


@dataclass(frozen=True, eq=False)
class _Deformation:
    angle_deg: FloatArray
    _rod: Rod = field(repr=False)
    _fields: Fields = field(repr=False)

    @property
    def u(self) -> FloatArray:
        """The displacement of the shear centre along x, normal to the plane."""
        return self._fields.u

    @property
    def v(self) -> FloatArray:
        """The displacement of the shear centre along y, towards the centre of curvature."""
        return self._fields.v

    @property
    def w(self) -> FloatArray:
        """The tangential displacement, without warping, of the shear centre, towards growing θ."""
        return self._fields.w

    @property
    def phi(self) -> FloatArray:
        """The twist in radians, positive from x towards y."""
        return self._fields.phi

    def displacement(self, x: float, y: float) -> FloatArray:
        """Three rows, the x, y and tangential displacements of the fibre through (x, y): equation (11)."""
        section = self._rod.section
        point = checked_amount("x", x), number("y", checked_amount("y", y), below=section.radius)
        return np.array(self._fields.of_fibre(*levers(section, point)))


@dataclass(frozen=True, eq=False)
class Statics(_Deformation):
    """The linear response to a load: arrays over the stations `angle_deg`.

    `u`, `v`, `w` and `phi` are the displacements and the twist of the shear centre. With X and Y measured
    from there, `N`, `Mx`, `My` and the bimoment `Mw` are ∫ σ (1, Y, X, ω) dF. `Qx` and `Qy` are the shear
    forces and `T` is the torque, of which `T_st_venant` = G J_T ψ is carried without warping stresses.
    """

    N: FloatArray
    Mx: FloatArray
    My: FloatArray
    Mw: FloatArray
    T: FloatArray
    T_st_venant: FloatArray
    Qx: FloatArray
    Qy: FloatArray

    def stress(self, x: ArrayLike, y: ArrayLike) -> FloatArray:
        """The tangential stress, tension positive, along the fibre through (x, y), which must lie in a wall.

        x and y may be arrays. The last axis of the result runs over the stations.
        """
        section = self._rod.section
        y = numbers("y", checked_amounts("y", y), below=section.radius)
        x, y = broadcast(x=checked_amounts("x", x)[..., None], y=y[..., None])
        section._check_inside(x, y)
        X, Y = x - section.shear_centre[0], y - section.shear_centre[1]
        return self._rod.E * self._fields.stretch(X, Y, section.warping(x, y)) / (section.radius - y)


@dataclass(frozen=True, eq=False)
class Mode(_Deformation):
    """A buckling `factor` and its shape: `u`, `v`, `w` and `phi` over the stations `angle_deg`.

    The shape is scaled so that the largest displacement of an end of a wall is 1.
    """

    factor: float


def scaled_mode(rod: Rod, angle_deg: FloatArray, shape: Fields, probe: Fields, factor: float) -> Mode:
    """The mode with its size and sign fixed by `probe`, the same shape on stations of our own choosing."""
    tips = {point for wall in rod.section.walls for point in (wall[:2], wall[2:4])}
    moves = np.array([probe.of_fibre(*levers(rod.section, tip)) for tip in sorted(tips)])
    # Of the equal crests of a wavy mode the first sets the sign, so that round-off cannot flip it.
    sideways = moves[:, :2].T.ravel()
    crest = sideways[np.argmax(np.abs(sideways) >= 0.9 * np.abs(sideways).max())]
    size = np.copysign(np.linalg.norm(moves, axis=1).max(), crest)
    return Mode(angle_deg, rod, Fields(*np.array(shape) / size), factor)
