"""A section that loses depth as it bends, and the post-buckling path of a pin-ended column made of it.

The law is M = E I0 κ (1 − β²κ²). With α = L/π, the whole path depends on the one number b = β²/α²,
called `flattening` here. Curvature and moment are positive together.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import LARGEST, FloatArray, broadcast, integer, number, numbers, option
from stabilitybook._plot import Axes, axes
from stabilitybook.built_up._layout import LIMITS, Values, plain

MOST_POINTS = 2000
MOST_CURVATURE = 2.0


def stability_limit(theory: str = "corrected") -> float:
    """The largest β²/α² at which the load does not fall as buckling begins.

    Parameters
    ----------
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.

    Returns
    -------
    float
        1/6 with the true curvature (`"corrected"`), and 2/3 in Yokota's condition (41) (`"paper"`).
    """
    return LIMITS[option("theory", theory, LIMITS)]


def bending_moment(curvature: ArrayLike, EI: ArrayLike, beta_squared: ArrayLike) -> Values:
    """M = EI κ (1 − β²κ²), the law in Yokota's (31). The arguments broadcast.

    The law is the start of a series. Past the peak it is only a trend, and at βκ = 1 the section has no
    stiffness left, so a larger curvature is refused.

    Parameters
    ----------
    curvature : float or array
        κ, of the axis.
    EI : float or array
        E I0, the bending stiffness of the straight member.
    beta_squared : float or array
        β², a length squared.

    Returns
    -------
    float or ndarray
        M, with the sign of the curvature.

    Examples
    --------
    >>> bending_moment(0.5, EI=2, beta_squared=1)
    0.75
    """
    kappa, stiffness, beta2 = broadcast(
        curvature=numbers("curvature", curvature, least=-LARGEST, most=LARGEST),
        EI=numbers("EI", EI, above=0, most=1e100),
        beta_squared=numbers("beta_squared", beta_squared, least=0, most=1e100),
    )
    lost = beta2 * kappa**2
    if np.any(lost > 1 + 1e-12):
        raise ValueError("curvature must be at most 1/√beta_squared in size: there the section is flat")
    return plain(stiffness * kappa * (1 - lost))


def peak_moment(EI: ArrayLike, beta_squared: ArrayLike) -> Values:
    """The largest moment the section carries, 2 EI / (3√3 β), reached at the curvature 1 / (√3 β).

    Parameters
    ----------
    EI : float or array
        E I0, the bending stiffness of the straight member.
    beta_squared : float or array
        β², a length squared.

    Returns
    -------
    float or ndarray
        The largest M.
    """
    stiffness, beta2 = broadcast(
        EI=numbers("EI", EI, above=0), beta_squared=numbers("beta_squared", beta_squared, above=0)
    )
    return plain(2 * stiffness / np.sqrt(27 * beta2))


def path_coefficient(flattening: ArrayLike, theory: str = "corrected") -> Values:
    """c in P/Pe = 1 + c (πa/L)², the start of the path at a small mid-span deflection a.

    It is 1/8 − 3b/4 (`"corrected"`) or 1/2 − 3b/4 (`"paper"`).

    Parameters
    ----------
    flattening : float or array
        b = β²/α².
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.

    Returns
    -------
    float or ndarray
        c. The path rises if it is positive.

    Examples
    --------
    >>> path_coefficient(0)
    0.125
    """
    return plain(0.75 * (stability_limit(theory) - numbers("flattening", flattening, least=0)))


@dataclass(frozen=True, eq=False)
class PostBucklingPath:
    """States of a buckled column in order of growing curvature, the first being the straight column.

    Attributes
    ----------
    curvature : ndarray
        κα at mid-span.
    deflection : ndarray
        a/L at mid-span.
    load : ndarray
        P/Pe.
    reaches_peak : bool
        Whether the path stops because the middle section has reached its peak moment.
    """

    curvature: FloatArray
    deflection: FloatArray
    load: FloatArray
    reaches_peak: bool

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the load against the deflection, with a square where the moment peaks.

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
        ax.axhline(1, color="0.6", lw=0.8, ls="--")
        (line,) = ax.plot(self.deflection, self.load)
        if self.reaches_peak:
            ax.plot(self.deflection[-1], self.load[-1], "s", color=line.get_color())
        ax.set(xlabel="deflection $a/L$", ylabel="load $P/P_e$")
        return ax


def post_buckling_path(
    flattening: float, theory: str = "corrected", *, max_curvature: float = 1.0, points: int = 61
) -> PostBucklingPath:
    """The path of a perfect pin-ended column that flattens, by numerical integration.

    Both theories keep the length of the axis at L. `"corrected"` uses the true curvature; `"paper"` uses
    y″ in its place, which leads to Yokota's limit. Shear is left out. Loads are good to 1e-7.

    Parameters
    ----------
    flattening : float
        b = β²/α².
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.
    max_curvature : float
        κα at mid-span at which to stop, at most 2. The path ends sooner if it reaches the peak moment.
    points : int
        How many points to return, at most 2000.

    Returns
    -------
    PostBucklingPath
        Curvature, deflection and load at each point.

    Examples
    --------
    >>> path = post_buckling_path(0.4)
    >>> bool(path.load[1] < 1), path.reaches_peak
    (True, True)
    """
    b = number("flattening", flattening, least=0)
    theory = option("theory", theory, LIMITS)
    wanted = number("max_curvature", max_curvature, above=0, most=MOST_CURVATURE)
    last = min(wanted, _peak_curvature(b))
    k = np.linspace(0, last, integer("points", points, 2, MOST_POINTS))
    load = _load(b, k, theory)
    return PostBucklingPath(k, k * (1 - b * k**2) / (np.pi * load), load, last == _peak_curvature(b))


def buckled_axis(
    flattening: float, curvature: float, theory: str = "corrected", *, points: int = 41
) -> tuple[FloatArray, FloatArray]:
    """The shape of the buckled column at one point of its path.

    Parameters
    ----------
    flattening : float
        b = β²/α².
    curvature : float
        κα at mid-span, up to 2 or to that of the peak moment.
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.
    points : int
        How many points to return, at most 2000.

    Returns
    -------
    x, y : ndarray
        Over L: the distance along the line of the load from one pin, and the deflection. They are not evenly spaced.
    """
    b = number("flattening", flattening, least=0)
    theory = option("theory", theory, LIMITS)
    k = number("curvature", curvature, least=0, most=min(MOST_CURVATURE, _peak_curvature(b) * (1 + 1e-12)))
    load = _load(b, np.array([k]), theory)
    edges = np.linspace(0, np.pi, integer("points", points, 3, MOST_POINTS))
    nodes, weights = _gauss(16)
    step = edges[1]
    stretch, drop = _terms(b, k, edges[:-1, None] + step * nodes)
    dx = stretch / np.sqrt(load) if theory == "paper" else stretch / np.sqrt(load - drop / 2) * (1 - drop / load)
    local = k * np.sin(edges)
    x = np.concatenate([[0], np.cumsum(step * dx @ weights)])
    return x / np.pi, local * (1 - b * local**2) / (np.pi * load)


def _peak_curvature(b: float) -> float:
    return (3 * b) ** -0.5 if b > 0 else np.inf


@cache
def _gauss(count: int) -> tuple[FloatArray, FloatArray]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def _terms(b: float, k: Values, u: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The two factors of the length integral at the section whose curvature is k sin u.

    Equilibrium integrates once, to W(k) − W(k sin u) = (P/Pe)(1 − cos φ) with W(k) = k²/2 − 3bk⁴/4 and φ the
    slope; the paper's model has y′²/2 for 1 − cos φ. `drop` is the left side. Integrating over u instead of
    the curvature removes the square-root singularity at mid-span, and leaves the smooth factor `stretch`.
    """
    sin2, cos2 = np.sin(u) ** 2, np.cos(u) ** 2
    used = np.minimum(3 * b * k**2, 1)
    secant = 1 - used + used * cos2 / 2
    return (1 - used * sin2) / np.sqrt(secant), k**2 * cos2 * secant / 2


def _load(b: float, k: FloatArray, theory: str) -> FloatArray:
    """P/Pe at which the axis has its full length, for each mid-span curvature, by Newton's method."""
    nodes, weights = _gauss(64)
    stretch, drop = _terms(b, k[:, None], np.pi / 2 * nodes)
    # The length is a falling, convex function of the load, so from a start below the root no step overshoots.
    load = (stretch @ weights) ** 2
    if theory == "corrected":
        load += (stretch * drop / 2) @ weights / (stretch @ weights)
    for _ in range(10):
        P = load[:, None]
        if theory == "paper":
            ds = np.sqrt(P + 2 * drop) / P
            rate = ds * (0.5 / (P + 2 * drop) - 1 / P)
        else:
            ds = 1 / np.sqrt(P - drop / 2)
            rate = -0.5 * ds**3
        load = load - ((stretch * ds) @ weights - 1) / ((stretch * rate) @ weights)
    return np.where(k == 0, 1.0, load)
