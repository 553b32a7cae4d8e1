"""What the calculations return."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from stabilitybook._plot import Axes, axes

# A float when every argument was a single number, otherwise an array of their common shape.
Values = Any

_COLOURS = {"tangential": "C0", "radial": "C1", "shear": "C2", "cross_bending": "C4"}


def plain(values: Any) -> Values:
    """A float for a single value, else the array. Adding zero turns -0.0 into 0.0."""
    return float(values) + 0.0 if np.ndim(values) == 0 else values + 0.0


class Forces(NamedTuple):
    """The forces on one section.

    Attributes
    ----------
    M : float or ndarray
        The moment about the centroid, positive when it stretches the inner edge.
    N : float or ndarray
        The normal force, tension positive.
    Q : float or ndarray
        The shear force, positive outwards on the face that looks towards larger angles.
    """

    M: Values
    N: Values
    Q: Values


@dataclass(frozen=True, eq=False)
class Stresses:
    """The stresses at one radius or at many.

    Attributes
    ----------
    radius, width : float or ndarray
        Where they act, and how wide the section is there.
    tangential : float or ndarray
        The normal stress along the beam, tension positive. Where the section changes its shape, it is the one of
        greatest magnitude across the width. It leaves out Poisson's share of a flange's cross-bending, and of the
        radial stress between ribs, which `equivalent` allows for.
    radial, shear : float or ndarray
        The normal stress across the depth, and the shear stress whose resultant is Q. Both are means over the width.
    radial_terms : tuple of three
        Ono's three parts of the radial stress, each summed from the inner edge: that of M, that of the uniform stress
        N/F, and that of the shear stress changing along the arc (it too contains N). The last two grow without bound
        towards the outer edge of a round bar, and cancel; on it, both are given as 0.
    cross_bending : float or ndarray
        The stress of greatest magnitude with which a flange, or the wall of a box or tube, bends in the plane of the
        section. It is a nominal stress, without the notch of a sharp corner, and 0 if the section keeps its shape.
    """

    radius: Values
    width: Values
    tangential: Values
    radial: Values
    shear: Values
    radial_terms: tuple[Values, Values, Values]
    cross_bending: Values = 0.0
    _worst: Values = field(default=0.0, repr=False)

    @property
    def equivalent(self) -> Values:
        """The von Mises stress, √(σ² − σ σr + σr² + 3τ²), or more where the section bends across its width."""
        normal = np.hypot(self.tangential - self.radial / 2, np.sqrt(0.75) * self.radial)
        return plain(np.maximum(np.hypot(normal, np.sqrt(3) * self.shear), self._worst))

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the stresses against the radius. `CurvedSection.profile` gives the whole depth.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        radius = np.atleast_1d(self.radius)
        if radius.ndim > 1:
            raise ValueError(f"radius must be one row of values for a plot, got the shape {radius.shape}")
        ax = axes(ax)
        order = np.argsort(radius, kind="stable")
        # A line through a few points would pass for the distribution between them.
        style = "-" if len(np.unique(radius)) >= 10 else "o"
        for name, colour in _COLOURS.items():
            values = np.atleast_1d(getattr(self, name))
            if name != "cross_bending" or values.any():
                ax.plot(radius[order], values[order], style, color=colour, label=name.replace("_", "-"))
        return _against_radius(ax)


def in_plane(
    radius: Values, width: Values, tangential: Values, radial: Values, shear: Values, terms: tuple[Values, ...]
) -> Stresses:
    """The stresses of a section that keeps its shape."""
    first, second, third = map(plain, terms)
    radius, width, tangential, radial, shear = map(plain, (radius, width, tangential, radial, shear))
    return Stresses(radius, width, tangential, radial, shear, (first, second, third), plain(0 * tangential))


@dataclass(frozen=True)
class Peak:
    """A stress of greatest magnitude.

    Attributes
    ----------
    value : float
        The stress, with its sign.
    radius : float
        Where it acts.
    layer : int
        Counted from 0 at the inside. At a junction it tells on which side the peak lies.
    """

    value: float
    radius: float
    layer: int


@dataclass(frozen=True)
class Peaks:
    """The peak of each stress over a section.

    Attributes
    ----------
    tangential, radial, shear, cross_bending : Peak
        The value of greatest magnitude, and where it acts.
    """

    tangential: Peak
    radial: Peak
    shear: Peak
    cross_bending: Peak

    def plot(self, ax: Axes | None = None) -> Axes:
        """Mark the peaks at their radii, on their own or on the plot of a profile.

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
        for name, colour in _COLOURS.items():
            peak = getattr(self, name)
            if name != "cross_bending" or peak.value:
                label = f"{name.replace('_', '-')} peak, {peak.value:.4g}"
                ax.plot(peak.radius, peak.value, "o", color=colour, label=label)
        return _against_radius(ax)


def _against_radius(ax: Axes) -> Axes:
    ax.axhline(0, color="0.6", lw=0.8, zorder=0)
    ax.set(xlabel="radius", ylabel="stress, tension positive")
    ax.legend()
    return ax
