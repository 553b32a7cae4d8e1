"""Bleich's theory of the curved flange that curls, Ono's equations (37) to (42) and (44).

The outstand is a cantilever on an elastic foundation, clamped at the web and free at the tip. Its hyperbolic
functions overflow for wide flanges, so each is used here divided by its growing exponential.
"""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import (
    FloatArray,
    broadcast,
    check_fields,
    check_kind,
    checked_size,
    is_classical,
    number,
    numbers,
    option,
)
from stabilitybook._plot import Axes, axes
from stabilitybook.curved_stress._inputs import load, within
from stabilitybook.curved_stress.results import Values, plain
from stabilitybook.curved_stress.section import CurvedSection


def _poisson(value: object) -> float:
    return number("poisson", value, least=0, most=0.5)


def _alpha_b(parameter: ArrayLike, poisson: float) -> FloatArray:
    stiffness = (3 * (1 - _poisson(poisson) ** 2)) ** 0.25
    return stiffness * np.sqrt(numbers("parameter (b²/rd)", parameter, least=0))


def _denominator(z: FloatArray) -> FloatArray:
    """2 + cosh 2z + cos 2z, divided by exp(2z)/2."""
    decay = np.exp(-2 * z)
    return 1 + decay * (4 + 2 * np.cos(2 * z) + decay)


def bleich_nu(parameter: ArrayLike, poisson: float = 0.0) -> Values:
    """The effective share ν of a curved flange's outstand, equation (40).

    b is the outstand, d the thickness and r the radius of the flange's middle surface.

    Parameters
    ----------
    parameter : float or array
        b²/rd, from 0 up.
    poisson : float
        Poisson's ratio, from 0 to 0.5. The paper takes it as zero.

    Returns
    -------
    float or ndarray
        ν, which falls from 1 towards 1/(αb).

    Examples
    --------
    >>> round(bleich_nu(1.0), 3)
    0.693
    """
    z = _alpha_b(parameter, poisson)
    top = 2 * np.exp(-2 * z) * np.sin(2 * z) - np.expm1(-4 * z)
    return plain(np.divide(top, z * _denominator(z), out=np.ones_like(z), where=z > 0))


def bleich_mu(parameter: ArrayLike, poisson: float = 0.0) -> Values:
    """The cross-bending stress at the root of an outstand over the tangential stress there, equation (41).

    Parameters
    ----------
    parameter : float or array
        b²/rd, from 0 up.
    poisson : float
        Poisson's ratio, from 0 to 0.5. The paper takes it as zero.

    Returns
    -------
    float or ndarray
        μ, which starts as 3 b²/rd and, with `poisson=0`, never exceeds √3.

    Examples
    --------
    >>> round(bleich_mu(1.0), 3)
    1.678
    """
    z = _alpha_b(parameter, poisson)
    # cosh 2z − cos 2z = 2 sinh² z + 2 sin² z, which does not cancel near z = 0.
    top = np.expm1(-2 * z) ** 2 + 4 * np.exp(-2 * z) * np.sin(z) ** 2
    return plain(math.sqrt(3 / (1 - float(poisson) ** 2)) * top / _denominator(z))


def _krylov(z: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray]:
    """The solutions of f'''' + 4f = 0 that start as 1, z, z²/2 and z³/6, each divided by exp(z)."""
    cosh, sinh = (1 + np.exp(-2 * z)) / 2, -np.expm1(-2 * z) / 2
    cos, sin = np.cos(z), np.sin(z)
    return cosh * cos, (cosh * sin + sinh * cos) / 2, sinh * sin / 2, (cosh * sin - sinh * cos) / 4


def _krylov_series(z: FloatArray, power: int) -> FloatArray:
    """The power series of the same kind that starts as z**power/power!, for z below 1."""
    return sum(((-4) ** n * z ** (4 * n + power) / math.factorial(4 * n + power) for n in range(5)), 0 * z)


@dataclass(frozen=True)
class Flange:
    """A curved flange with a web at its middle and no stiffeners, in Bleich's theory of thin flanges.

    Parameters
    ----------
    width : float
        The whole width B.
    thickness : float
        d.
    radius : float
        That of the middle surface.
    web_thickness : float
        That of the plate on which the flange sits.
    fillet : float
        The leg s of the weld or root fillet on each side of the web.
    poisson : float
        Poisson's ratio, from 0 to 0.5. The paper takes it as zero.
    theory : {"full", "classical"}
        A flange that curls is refused if its radius is under two thicknesses, unless this is `"classical"`.

    Examples
    --------
    >>> inner = Flange(width=12, thickness=0.5, radius=15.25, web_thickness=0.5, fillet=0.3)
    >>> round(inner.effective_width, 2)
    4.96
    """

    width: float
    thickness: float
    radius: float
    web_thickness: float
    fillet: float = 0.0
    poisson: float = 0.0
    theory: str = field(default="full", kw_only=True, repr=False)

    def __post_init__(self) -> None:
        check_fields(self, checked_size, "width", "thickness", "radius", "web_thickness")
        object.__setattr__(self, "fillet", number("fillet", self.fillet, least=0))
        object.__setattr__(self, "poisson", _poisson(self.poisson))
        if self.radius <= self.thickness / 2:
            raise ValueError(
                f"radius must be greater than half the thickness, {self.thickness / 2:g}, got {self.radius:g}"
            )
        if self.width < self._held_width:
            raise ValueError(
                f"width must be at least web_thickness + 4/3 fillet, {self._held_width:g}, got {self.width:g}"
            )
        if not is_classical(self.theory) and self.radius < 2 * self.thickness and self.nu < 0.96:
            raise ValueError(
                f"the flange's radius is only {self.radius / self.thickness:.2g} thicknesses, and Bleich's theory is "
                'for thin flanges: use CurvedSection with flanges="I" or "box", or pass theory="classical"'
            )

    @property
    def _held_width(self) -> float:
        return self.web_thickness + 4 * self.fillet / 3

    @property
    def outstand(self) -> float:
        """The free length b on each side, equation (37). Two thirds of each fillet count as rigid."""
        return (self.width - self._held_width) / 2

    @property
    def parameter(self) -> float:
        """The number b²/rd that decides how much the flange curls."""
        return self.outstand**2 / (self.radius * self.thickness)

    @property
    def alpha(self) -> float:
        """The rate α at which the stress dies away from the web, equation (42)."""
        return (3 * (1 - self.poisson**2)) ** 0.25 / math.sqrt(self.radius * self.thickness)

    @property
    def nu(self) -> float:
        """Bleich's ν, equation (40)."""
        return bleich_nu(self.parameter, self.poisson)

    @property
    def mu(self) -> float:
        """Bleich's μ, equation (41)."""
        return bleich_mu(self.parameter, self.poisson)

    @property
    def effective_width(self) -> float:
        """The width B′ that carries the flange's force at the stress over the web, equation (38)."""
        return 2 * self.nu * self.outstand + self._held_width

    def tangential(self, x: ArrayLike, stress: ArrayLike = 1.0) -> Values:
        """The tangential stress in the middle surface, equation (39).

        Parameters
        ----------
        x : float or array
            From 0 at the root of the outstand to `outstand` at its tip.
        stress : float or array
            The tangential stress in the flange's middle surface over the web, tension positive.

        Returns
        -------
        float or ndarray
            The stress at `x`.
        """
        position, root = self._checked(x, stress)
        return plain(root * self._shape(position)[0])

    def cross_bending(self, x: ArrayLike, stress: ArrayLike = 1.0) -> Values:
        """The bending stress across the flange, on the face away from the centre of curvature.

        At the root it is μ times `stress`, equation (41). The other face has the opposite sign.

        Parameters
        ----------
        x : float or array
            From 0 at the root of the outstand to `outstand` at its tip.
        stress : float or array
            The tangential stress in the flange's middle surface over the web, tension positive.

        Returns
        -------
        float or ndarray
            The stress at `x`, tension positive.
        """
        position, root = self._checked(x, stress)
        return plain(-root * math.sqrt(3 / (1 - self.poisson**2)) / 2 * self._shape(position)[1])

    def deflection(self, x: ArrayLike, stress: ArrayLike, E: float) -> Values:
        """The radial movement relative to the web, positive outwards. A flange in tension curls inwards.

        Parameters
        ----------
        x : float or array
            From 0 at the root of the outstand to `outstand` at its tip.
        stress : float or array
            The tangential stress in the flange's middle surface over the web, tension positive.
        E : float
            Young's modulus.

        Returns
        -------
        float or ndarray
            The movement at `x`.
        """
        modulus = checked_size("E", E)
        position, root = self._checked(x, stress)
        # Near the root the stress has hardly fallen, and its loss is better summed as a series.
        z = np.minimum(self.alpha * position, 1.0)
        curvature = self._shape(np.zeros(()))[1]
        shear = 4 * self.alpha * self.outstand * self.nu
        near = curvature * _krylov_series(z, 2) + shear * _krylov_series(z, 3) - 4 * _krylov_series(z, 4)
        change = np.where(z < 0.5, near, self._shape(position)[0] - 1)
        return plain(root * change * self.radius / modulus)

    def web_stress(self, stress: ArrayLike) -> Values:
        """Kayser's estimate (44) of the radial stress in the web next to an inner flange.

        It has the sign of `stress`. Next to an outer flange the sign is the opposite.

        Parameters
        ----------
        stress : float or array
            The tangential stress in the flange's middle surface over the web, tension positive.

        Returns
        -------
        float or ndarray
            The radial stress.
        """
        force = load("stress", stress) * self.effective_width * self.thickness
        return plain(force / (self.radius * self.web_thickness))

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the tangential and the cross-bending stress along one outstand.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        ax = axes(ax)
        x = np.linspace(0, self.outstand, 201)
        ax.axhline(0, color="0.6", lw=0.8)
        ax.plot(x, self.tangential(x), label="tangential")
        ax.plot(x, self.cross_bending(x), label="cross-bending, outer face")
        ax.set(xlabel="distance from the root of the outstand", ylabel="stress over that at the web")
        ax.legend()
        return ax

    def _checked(self, x: ArrayLike, stress: ArrayLike) -> tuple[FloatArray, ...]:
        position = within("x", x, 0.0, self.outstand, 4 * math.ulp(self.width), "on the outstand")
        return broadcast(x=position, stress=load("stress", stress))

    def _shape(self, x: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The stress as a share of that at the root, and its second derivative with respect to αx."""
        whole = np.asarray(self.alpha * self.outstand)
        a, _, _, b = _krylov(whole)
        y1, y2, y3, y4 = _krylov(self.alpha * (self.outstand - x))
        scale = 8 * np.exp(-self.alpha * x) / _denominator(whole)
        return scale * (a * y1 + 4 * b * y2), -4 * scale * (a * y3 + 4 * b * y4)


def _between_webs(parameter: float, poisson: float) -> float:
    """The effective share of a flange hinged to a web at each edge. The b of `parameter` is half its span."""
    z = 2 * float(_alpha_b(parameter, poisson))
    decay = math.exp(-z)
    # (sinh z + sin z)/(z (cosh z + cos z)), with both brackets divided by exp(z)/2.
    return (2 * decay * math.sin(z) - math.expm1(-2 * z)) / (z * (1 + decay * (2 * math.cos(z) + decay)))


def effective_section(
    section: CurvedSection, *, webs: Literal[1, 2], fillet: float = 0.0, poisson: float = 0.0, theory: str = "full"
) -> CurvedSection:
    """The section with each flange narrowed to its effective width, for flanges that have no stiffeners.

    This is Ono's hand method. `CurvedSection` with `flanges="I"` or `"box"` solves the whole section instead.
    The narrowed section gives the tangential, radial and shear stress. But the flanges also bend across their
    width, which can double the von Mises stress. So by default its `cross_bending` and `equivalent` come from the
    whole section, without fillets, which may be cautious.

    The narrowest layer is the web. An I and a box have the same layers but curl differently, so `webs` must be
    given. With 1, the web is a central plate and equation (38) applies. With 2, that layer is two walls at the
    edges of the flanges, as in a box or a channel. That case is not in the paper: the flange is taken as hinged
    to the walls, which ignores their help against turning and errs towards a small width.

    The centroid moves: a moment about the old one grows by N times the outward shift.

    Parameters
    ----------
    section : CurvedSection
        A bar, a T, an I or a box, with its whole flanges.
    webs : {1, 2}
        One central web, or two walls at the edges.
    fillet : float
        The leg of the fillets between web and flange.
    poisson : float
        Poisson's ratio, from 0 to 0.5. The paper takes it as zero.
    theory : {"full", "classical"}
        As for `Flange`. With `"classical"` the result also leaves out the cross-bending: see `Flange.cross_bending`.

    Returns
    -------
    CurvedSection
        With the same radii and narrower flanges, which count as stiffened so that they do not curl twice.

    Examples
    --------
    >>> whole = CurvedSection(15, [(12, 0.5), (0.5, 20), (12, 0.5)])
    >>> [round(width, 2) for width, _ in effective_section(whole, webs=1, fillet=0.3).layers]
    [4.96, 0.5, 6.8]
    """
    check_kind("section", section, CurvedSection)
    if section._is_round:
        raise ValueError("section must be made of rectangles: a circle has no flanges")
    central = option("webs", webs, (1, 2)) == 1
    widths = [width for width, _ in section.layers]
    web = min(widths)
    if len(widths) > 3 or (len(widths) == 3 and widths[1] != web):
        raise ValueError("section must have one or two layers, or three with the narrowest in the middle")
    fillet, poisson = number("fillet", fillet, least=0, most=section.depth), _poisson(poisson)
    classical = is_classical(theory)
    held = web + 4 * fillet / 3

    def working(width: float, thickness: float, inner_radius: float) -> float:
        if width <= held:  # it reaches no further than the fillets, and has nothing to lose
            return width
        flange = Flange(width, thickness, inner_radius + thickness / 2, web, fillet, poisson, theory=theory)
        return flange.effective_width if central else held + (width - held) * _between_webs(flange.parameter, poisson)

    layers = [(working(b, d, r), d) for (b, d), r in zip(section.layers, section.radii, strict=False)]
    narrowed = CurvedSection(section.inner_radius, layers, flanges="stiffened")
    if not classical:
        object.__setattr__(narrowed, "_whole", replace(section, flanges="I" if central else "box"))
    return narrowed
