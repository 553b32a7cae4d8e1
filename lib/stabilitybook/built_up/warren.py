"""How shear moves the stability limit of a slender, pin-jointed Warren truss bent in its plane.

Yokota finds that shear leaves the limit alone, because in his model it only rescales the load. In a real
lattice the section turns less than the axis does, and a sheared panel also changes its depth. With φ the
slope of the chords, γ the shear angle and ζ the fraction of depth lost, the energy per length is

    ½ E I0 [(1 − ζ)φ′ − γ′]² + E Ad (e₊² + e₋²) / (4 cos θ) + P cos φ,

where e± = √[(cos θ ± γ sin θ)² + (1 − ζ)² sin²θ] − 1 are the strains of the diagonals. The functions here
expand it to fourth order about the buckling mode. They hold for a square of type 1 bent parallel to a face.
"""

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import LARGEST, FloatArray, broadcast, numbers
from stabilitybook.built_up._layout import Values, bisect, plain, radians_of


def _coefficient(k: FloatArray, theta: FloatArray) -> FloatArray:
    """c as a cubic in k = Pcr/S, the share of the slope that is shear."""
    sin2, cos2 = np.sin(theta) ** 2, np.cos(theta) ** 2
    return 1 / 8 - 1.5 * k * cos2 / sin2 + k**2 * (cos2 - sin2 / 2) - 1.5 * k**3 * sin2 * cos2


def warren_path_coefficient(flattening: ArrayLike, angle_deg: ArrayLike) -> Values:
    """c in P/Pcr = 1 + c (πa/L)², with shear.

    The same diagonals resist flattening and shear, so Pe/S = b tan²θ / 2. Long diagonals (θ → 0) give back
    the 1/8 − 3b/4 of `path_coefficient`.

    Parameters
    ----------
    flattening : float or array
        b = β²/α².
    angle_deg : float or array
        θ, between a diagonal and the column's axis.

    Returns
    -------
    float or ndarray
        c. The path rises if it is positive.

    Examples
    --------
    >>> round(warren_path_coefficient(2 / 3, 45), 3)
    -0.24
    """
    b, theta = broadcast(
        flattening=numbers("flattening", flattening, least=0, most=LARGEST), angle_deg=radians_of(angle_deg)
    )
    softness = b * np.tan(theta) ** 2 / 2
    return plain(_coefficient(softness / (1 + softness), theta))


def warren_stability_limit(angle_deg: ArrayLike) -> Values:
    """The largest β²/α² at which the path rises, with shear. Without shear it is 1/6 at every angle.

    Parameters
    ----------
    angle_deg : float or array
        θ, between a diagonal and the column's axis.

    Returns
    -------
    float or ndarray
        The limit of b.

    Examples
    --------
    >>> round(warren_stability_limit(60), 4)
    0.1991
    """
    theta = radians_of(angle_deg)
    # c falls steadily as k grows, and is negative at this upper bound.
    k = bisect(lambda k: -_coefficient(k, theta), 0.0, np.minimum(np.tan(theta) ** 2 / 6, 0.6), 54)
    return plain(2 * k / (1 - k) / np.tan(theta) ** 2)
