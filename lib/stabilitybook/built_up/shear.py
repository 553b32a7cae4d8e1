"""What shear takes from the Euler load, in Yokota's dimensionless forms (81)-(96) and his table 6.

Written with the slenderness s, each formula serves the square and the triangle alike, in every direction.
They are Engesser's factor for the smeared column. For the load of a member, use `BuiltUpColumn.critical_load`.
All numerical arguments broadcast.
"""

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import broadcast, checked_sizes, option
from stabilitybook.built_up._layout import SHAPES, Values, lacing_of, plain, racks, radians_of, shape_of
from stabilitybook.built_up.sizing import required_area, required_inertia


def shear_reduction(
    lacing: int | str,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    area_ratio: ArrayLike,
    *,
    shape: str = "square",
    strut_ratio: ArrayLike = 1.0,
    bar_slenderness: ArrayLike | None = None,
    chord_slenderness: ArrayLike | None = None,
) -> Values:
    """The share of the Euler load that shear leaves, 1/(1 + Pe/S): (83), (85), (88), (90) and (95).

    Parameters
    ----------
    lacing : int or str
        A number or a name, as for `BuiltUpColumn`.
    angle_deg : float or array
        θ, between a diagonal and the column's axis.
    slenderness : float or array
        s = L/i of the whole column.
    area_ratio : float or array
        Ad/Af, or Ah/Af for battens.
    shape : {"square", "triangle", "two-chord"}
        The first two give the same result.
    strut_ratio : float or array
        Ah/Ad. Only N lacing, whose struts carry shear, depends on it.
    bar_slenderness : float or array, optional
        A batten's length h over its radius of gyration. Only battens need it.
    chord_slenderness : float or array, optional
        The batten spacing over a chord's radius of gyration. Only battens need it.

    Returns
    -------
    float or ndarray
        Pcr/Pe.

    Examples
    --------
    >>> round(shear_reduction(1, 60, 48, 200 / 900), 3)
    0.907
    """
    members, share = lacing_of(lacing), shape_of(shape, lacing).share
    diagonals = members.diagonals
    given = {
        "angle_deg": radians_of(angle_deg),
        "slenderness": checked_sizes("slenderness", slenderness),
        "area_ratio": checked_sizes("area_ratio", area_ratio),
        "strut_ratio": checked_sizes("strut_ratio", strut_ratio),
    }
    if diagonals:
        for name, unused in (("bar_slenderness", bar_slenderness), ("chord_slenderness", chord_slenderness)):
            if unused is not None:
                checked_sizes(name, unused)
        theta, s, area, struts = broadcast(**given)
        softness = 2 * share / (diagonals * area * np.sin(theta) ** 2 * np.cos(theta))
        if members.in_series:
            softness = softness * (1 + np.sin(theta) ** 3 / struts)
    else:
        theta, s, area, _, batten, chord = broadcast(
            **given,
            bar_slenderness=checked_sizes("bar_slenderness", bar_slenderness),
            chord_slenderness=checked_sizes("chord_slenderness", chord_slenderness),
        )
        softness = share * batten**2 / (6 * area * np.tan(theta)) + chord**2 / 12
    return plain(1 / (1 + (np.pi / s) ** 2 * softness))


def required_racking_area(
    lacing: int | str,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    bar_slenderness: ArrayLike,
    *,
    theory: str = "corrected",
    strut_ratio: ArrayLike = 1.0,
) -> Values:
    """The least Ad/Af, or Ah/Af for battens, for a square bent towards a corner: (53′) and table 6.

    This is `required_inertia` for members whose length is `bar_slenderness` times their radius of gyration,
    struts and diagonals alike.

    Parameters
    ----------
    lacing : int or str
        A number or a name, as for `BuiltUpColumn`.
    angle_deg : float or array
        θ, between a diagonal and the column's axis.
    slenderness : float or array
        s = L/i of the whole column.
    bar_slenderness : float or array
        A strut's or a diagonal's length over its radius of gyration.
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.
    strut_ratio : float or array
        Ah/Ad, for lacings that have both kinds of member.

    Returns
    -------
    float or ndarray
        Ad/Af, or Ah/Af for battens.
    """
    theta, _, bar, struts = broadcast(
        angle_deg=radians_of(angle_deg),
        slenderness=checked_sizes("slenderness", slenderness),
        bar_slenderness=checked_sizes("bar_slenderness", bar_slenderness),
        strut_ratio=checked_sizes("strut_ratio", strut_ratio),
    )
    shorter = np.sin(theta) ** 2 if lacing_of(lacing).diagonals else 1.0  # (h / the member's length)²
    inertia = required_inertia(lacing, angle_deg, slenderness, theory=theory, strut_ratio=struts * shorter)
    return plain(inertia * bar**2 * shorter)


def reduction_at_limit(
    lacing: int | str,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    *,
    shape: str = "square",
    direction: str = "face",
    theory: str = "corrected",
    strut_ratio: ArrayLike = 1.0,
    bar_slenderness: ArrayLike | None = None,
    chord_slenderness: ArrayLike | None = None,
) -> Values:
    """Pcr/Pe with the lightest lacing that meets the stability limit: (84), (86), (87), (89), (91) and (96).

    Heavier lacing gives more. The slenderness cancels for every lacing but battens.

    Parameters
    ----------
    lacing : int or str
        A number or a name, as for `BuiltUpColumn`.
    angle_deg : float or array
        θ, between a diagonal and the column's axis.
    slenderness : float or array
        s = L/i of the whole column.
    shape : {"square", "triangle", "two-chord"}
        The cross-section.
    direction : {"face", "diagonal"}
        The bending for which the lacing is sized: parallel to a face, or towards a corner.
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.
    strut_ratio : float or array
        Ah/Ad, for lacings that have both kinds of member.
    bar_slenderness : float or array, optional
        A member's length over its radius of gyration. Battens need it, and so does a square with
        `direction="diagonal"`.
    chord_slenderness : float or array, optional
        The batten spacing over a chord's radius of gyration. Only battens need it.

    Returns
    -------
    float or ndarray
        Pcr/Pe.

    Examples
    --------
    >>> round(reduction_at_limit(1, 60, 100, theory="paper"), 6)
    0.5
    """
    if racks(option("shape", shape, SHAPES), direction):
        bar = checked_sizes("bar_slenderness", bar_slenderness)
        area = required_racking_area(lacing, angle_deg, slenderness, bar, theory=theory, strut_ratio=strut_ratio)
    else:
        area = required_area(lacing, angle_deg, slenderness, shape=shape, theory=theory, strut_ratio=strut_ratio)
    return shear_reduction(
        lacing,
        angle_deg,
        slenderness,
        area,
        shape=shape,
        strut_ratio=strut_ratio,
        bar_slenderness=bar_slenderness,
        chord_slenderness=chord_slenderness,
    )
