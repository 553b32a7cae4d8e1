"""Static solutions and buckling modes, at evenly spaced stations along the member."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, broadcast, number, option
from stabilitybook.curved_buckling import plots
from stabilitybook.curved_buckling.lowest import Found
from stabilitybook.curved_buckling.ripple import Ripple, ripple_of
from stabilitybook.curved_buckling.rod import Fields, Rod
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.statics import Solution
from stabilitybook.curved_buckling.walls import Point, checked_amount, checked_amounts

if TYPE_CHECKING:
    from matplotlib.axes import Axes

DIAGRAMS = {
    "displacement": (),
    "twist": ("phi",),
    "force": ("N",),
    "shear": ("Qx", "Qy"),
    "moment": ("Mx", "My"),
    "torque": ("T", "T_st_venant"),
    "bimoment": ("Mw",),
}


@dataclass(frozen=True, eq=False)
class _Deformation:
    angle_deg: FloatArray
    z: FloatArray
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
        """The movement of one fibre: equation (11), and a mode's distortion. A `TabulatedSection` has no warping.

        Parameters
        ----------
        x, y : float
            The fibre's place in the section.

        Returns
        -------
        ndarray
            Three rows over the stations: the x, y and tangential displacements.
        """
        point = checked_amount("x", x), number("y", checked_amount("y", y), below=self._rod.radius)
        return self._displacement(point)

    def _displacement(self, point: Point) -> FloatArray:
        return np.array(self._fields.of_fibre(*self._rod.levers(point)))

    def _diagram(self, ax: "Axes | None", names: tuple[str, ...], ylabel: str, title: str = "") -> "Axes":
        arm = self._rod.size / 2
        curves = {name: getattr(self, name) for name in names}
        curves = curves or {"u, along x": self.u, "v, along y": self.v, f"twist × {arm:.3g}": arm * self.phi}
        along = (self.angle_deg, "angle (degrees)") if self.angle_deg.any() else (self.z, "z")
        return plots.diagram(ax, *along, curves, ylabel, title)


@dataclass(frozen=True, eq=False)
class Statics(_Deformation):
    """The response to a load: arrays over the stations.

    `u`, `v`, `w` and `phi` are the displacements and the twist of the shear centre. X and Y are measured from there.

    Attributes
    ----------
    angle_deg, z : ndarray
        The stations: their angle (0 on a straight member), and their distance along the section's origin.
    N : ndarray
        The normal force ∫ σ dF, tension positive.
    Mx, My : ndarray
        The bending moments ∫ σ Y dF and ∫ σ X dF.
    Mw : ndarray
        The bimoment ∫ σ ω dF.
    T, T_st_venant : ndarray
        The torque, and the part G J_T ψ of it that is carried without warping stresses.
    Qx, Qy : ndarray
        The shear forces along x and y.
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
        """The tangential stress along a fibre, tension positive.

        It is a beam's stress, without the peaks that arise within a section's size of a support or a point load.
        It includes the loss of stress towards the tips of a curling flange, but not the flange's bending across itself.

        Parameters
        ----------
        x, y : float or array_like
            The fibre's place in the section, which must lie in a wall.

        Returns
        -------
        ndarray
            The stresses. The last axis runs over the stations.
        """
        x, y = broadcast(x=checked_amounts("x", x)[..., None], y=checked_amounts("y", y)[..., None])
        return self._rod.stress(self._fields, x, y)

    def plot(self, ax: "Axes | None" = None, *, show: str = "displacement") -> "Axes":
        """Draw a diagram along the member.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.
        show : str, default "displacement"
            Or "twist", "force", "shear", "moment", "torque" or "bimoment".

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        show = option("show", show, DIAGRAMS)
        return self._diagram(ax, DIAGRAMS[show], show)


@dataclass(frozen=True, eq=False)
class Mode(_Deformation):
    """A buckling load and its shape: `u`, `v`, `w` and `phi` over the stations.

    If the section distorts, those four give the nearest rigid motion, and `displacement` the whole. The shape is
    scaled so that the largest displacement of a wall is 1. For a `TabulatedSection`, two points about half its
    depth above and below the centroid stand in for the walls. Where the stress varies along the member, a local or
    distortional shape is a sketch: the ripple of the worst section, fading away from there.

    Attributes
    ----------
    angle_deg, z : ndarray
        The stations: their angle (0 on a straight member), and their distance along the section's origin.
    factor : float
        The factor on the load at which the member buckles in this shape.
    kind : {"global", "distortional", "local"}
        Whether the section keeps its shape, its folds move against one another, or its walls ripple between the folds.
    half_wavelength : float or None
        The distance between the nodes of a mode that is a sine wave of the strips; otherwise None.
    """

    factor: float
    kind: str
    half_wavelength: float | None
    _ripple: Ripple | None = field(repr=False)

    def plot(self, ax: "Axes | None" = None, *, show: str | None = None) -> "Axes":
        """Draw the mode along the member, or what it does to the section.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.
        show : {"member", "section"}, optional
            "member" draws the shear centre's two displacements, and the twist times half the section's size.
            "section" draws the midline before and after. By default, only a global mode shows the first.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        default = "member" if self.kind == "global" else "section"
        if option("show", default if show is None else show, ("member", "section")) == "member":
            return self._diagram(ax, (), "mode", f"load factor {self.factor:.4g}")
        if self._ripple:
            walls, moves = self._ripple.outline()
        else:
            along = np.array([self._displacement(tip)[:2] for tip in self._rod.tips])
            crest = along[..., (along**2).sum((0, 1)).argmax()]
            walls, moves = (np.transpose(points).reshape(2, -1, 2) for points in (self._rod.tips, crest))
        return plots.buckled_section(ax, walls, moves, self._rod.size, f"{self.kind}, load factor {self.factor:.4g}")

    def _displacement(self, point: Point) -> FloatArray:
        rigid = super()._displacement(point)
        return rigid + self._ripple.distortion(point) if self._ripple else rigid


def statics_of(solution: Solution, where: FloatArray, angle_deg: float, length: float) -> Statics:
    """The result at the shares `where` of a member."""
    rod, state, s, venant = solution
    return Statics(where * angle_deg, where * length, rod, state, s.N, s.Mx, s.My, s.Mw, s.T, venant, s.Qx, s.Qy)


def mode_of(rod: Rod, span: Span, found: Found, where: FloatArray, angle_deg: float, length: float) -> Mode:
    """A mode at the shares `where` of a member."""
    ripple, kind, half_wavelength = ripple_of(found, span, where), "global", None
    if ripple:
        kind, fields, half_wavelength = ripple.kind, ripple.fields, np.pi / ripple.wave.k
    if found.rod_modes:
        both = np.array(found.rod_modes.shape(found.number, np.append(where, np.linspace(0, 1, 121))))
        fields, half_wavelength = Fields(*both[:, : len(where)] / _size(rod, Fields(*both[:, len(where) :]))), None
    return Mode(where * angle_deg, where * length, rod, fields, float(found.factor), kind, half_wavelength, ripple)


def _size(rod: Rod, probe: Fields) -> float:
    """A mode's size and sign, from its shape on stations of our own choosing."""
    moves = np.array([probe.of_fibre(*rod.levers(tip)) for tip in sorted(set(rod.tips))])
    # Of the equal crests of a wavy mode the first sets the sign, so that round-off cannot flip it.
    sideways = moves[:, :2].T.ravel()
    crest = sideways[np.argmax(np.abs(sideways) >= 0.9 * np.abs(sideways).max())]
    return float(np.copysign(np.linalg.norm(moves, axis=1).max(), crest))
