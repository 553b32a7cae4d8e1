"""What the calculations return."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from stabilitybook.curved_stress import _plots

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# A float when every argument was a single number, otherwise an array of their common shape.
Values = Any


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
        return _plots.stresses(self, ax)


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
        return _plots.peaks(self, ax)
