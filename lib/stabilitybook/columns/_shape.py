"""A bent column as a power series on each segment: what a mode and a response share."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, numbers, option
from stabilitybook.columns._chain import Chain
from stabilitybook.columns._draw import upright

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def positions(s: ArrayLike, length: float) -> FloatArray:
    """Checked distances below the top. Rounding may carry the last one a hair beyond the end."""
    given = numbers("s", s)
    if given.size and (given.min() < -1e-9 * length or given.max() > (1 + 1e-9) * length):
        numbers("s", s, least=0, most=length)
    return given


def evaluate(polynomials: FloatArray, x: FloatArray) -> FloatArray:
    return np.einsum("ij,ij->i", polynomials, np.vander(x, polynomials.shape[1], True))


def derivative(polynomials: FloatArray) -> FloatArray:
    return polynomials[..., 1:] * np.arange(1, polynomials.shape[-1])


@dataclass(frozen=True, eq=False)
class Shape:
    load_factor: float
    _chain: Chain = field(repr=False)
    _tops: FloatArray = field(repr=False)  # of the segments; this and the next as fractions of the column's length
    _lengths: FloatArray = field(repr=False)
    _deflections: FloatArray = field(repr=False)  # [segment, power]; this and the next in the user's units
    _moments: FloatArray = field(repr=False)

    def _at(self, polynomials: FloatArray, s: ArrayLike, rate: bool = False) -> FloatArray:
        length, tops, lengths = self._chain.length_unit, self._tops, self._lengths
        given = positions(s, length)
        flat = given.ravel() / length
        i = np.searchsorted(tops[1:], flat * (1 + 2e-15), side="right")  # a node belongs to the panel below it
        chosen = derivative(polynomials[i]) / (lengths[i, None] * length) if rate else polynomials[i]
        return evaluate(chosen, np.clip((flat - tops[i]) / lengths[i], 0, 1)).reshape(given.shape)[()]

    def deflection(self, s: ArrayLike) -> Any:
        """The sideways movement from the stress-free shape.

        Parameters
        ----------
        s : float or array
            Distance below the top. Where the value jumps at a node, it is the one just below.

        Returns
        -------
        float or ndarray
            A length, positive the same way as a lateral load.
        """
        return self._at(self._deflections, s)

    def slope(self, s: ArrayLike) -> Any:
        """The derivative of the deflection with respect to `s`. It includes any shear strain.

        Parameters
        ----------
        s : float or array
            Distance below the top. Where the value jumps at a node, it is the one just below.

        Returns
        -------
        float or ndarray
            In radians, positive where the deflection grows downwards.
        """
        return self._at(self._deflections, s, rate=True)

    def moment(self, s: ArrayLike) -> Any:
        """The bending moment: −EI times the curvature that bending adds.

        Parameters
        ----------
        s : float or array
            Distance below the top. Where the value jumps at a node, it is the one just below.

        Returns
        -------
        float or ndarray
            Positive where a pinned column bows towards a positive deflection.
        """
        return self._at(self._moments, s)

    def shear(self, s: ArrayLike) -> Any:
        """The shear force across the bent axis, which is the derivative of the moment.

        Parameters
        ----------
        s : float or array
            Distance below the top. Where the value jumps at a node, it is the one just below.

        Returns
        -------
        float or ndarray
            Positive where the moment grows downwards.
        """
        return self._at(self._moments, s, rate=True)

    def plot(self, ax: "Axes | None" = None, *, quantity: str = "deflection") -> "Axes":
        """Draw the deflection, or another quantity, beside the upright column.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.
        quantity : {"deflection", "slope", "moment", "shear"}
            What to draw.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        quantity = option("quantity", quantity, ("deflection", "slope", "moment", "shear"))
        x = np.linspace(0, 1 - 1e-9, max(400 // len(self._tops), 6))
        s = np.minimum(self._tops[:, None] + self._lengths[:, None] * x, 1).ravel() * self._chain.length_unit
        ax = upright(self._chain, ax)
        ax.plot(getattr(self, quantity)(s), s, label=f"load factor {self.load_factor:.4g}")
        ax.set(xlabel=quantity, title=f"{type(self).__name__} at load factor {self.load_factor:.4g}")
        return ax
