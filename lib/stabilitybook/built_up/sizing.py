"""The lightest lacing that keeps the post-buckling path from falling: Yokota's (47)-(62).

Every function broadcasts over `angle_deg`, `slenderness` and `strut_ratio`. None of them is a design rule:
a real member must also carry the shear force, and must not buckle itself. They size the lacing between rigid
chords, without shear; `BuiltUpColumn.path_rises` judges the whole column.
"""

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, broadcast, checked_sizes, number
from stabilitybook.built_up._layout import Values, lacing_of, plain, racking_divisor, radians_of, shape_of
from stabilitybook.built_up.flattening import stability_limit


def required_area(
    lacing: int | str,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    *,
    shape: str = "square",
    theory: str = "corrected",
    strut_ratio: ArrayLike = 1.0,
) -> Values:
    """The least Ad/Af, or Ah/Af for battens, for bending parallel to a face: (47)-(51) and (58)-(62).

    The condition is (nh Ah + nd Ad sin³θ)/Af ≥ C π² cot θ / s². With `theory="paper"`, C is 6 for the square
    and 9 for the triangle; `"corrected"` makes it four times that. Two chords need half as much
    as the square, their Af being a whole chord. In N lacing only the struts count. Tables 3 and 4 list the reciprocal
    for types 1 and 2.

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
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.
    strut_ratio : float or array
        Ah/Ad, for lacings that have both kinds of member.

    Returns
    -------
    float or ndarray
        Ad/Af, or Ah/Af for battens.

    Examples
    --------
    >>> round(1 / required_area(1, 60, 100, theory="paper"))
    190
    """
    section = shape_of(shape, lacing)
    constant = section.share * section.width_over_gyration**2 / stability_limit(theory)
    diagonals = lacing_of(lacing).propping_diagonals
    return plain(constant * _demand(lacing, diagonals, *_inputs(angle_deg, slenderness, strut_ratio)))


def required_inertia(
    lacing: int | str,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    *,
    theory: str = "corrected",
    limit: float | None = None,
    strut_ratio: ArrayLike = 1.0,
) -> Values:
    """The least Id/I0, or Ih/I0 for battens, for a square bent towards a corner: (53)-(57).

    The condition is (nh Ih + nd Id sin³θ)/I0 ≥ C π² cot θ / s². C is 1/2 with `theory="paper"`, and 1 with
    `"corrected"`, which repairs both the joint's equilibrium and the limit of β²/α².

    Parameters
    ----------
    lacing : int or str
        A number or a name, as for `BuiltUpColumn`.
    angle_deg : float or array
        θ, between a diagonal and the column's axis.
    slenderness : float or array
        s = L/i of the whole column.
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.
    limit : float, optional
        The largest β²/α² allowed, in place of the theory's own. 2/3 shows the first repair alone, C = 1/4.
    strut_ratio : float or array
        Ih/Id, for lacings that have both kinds of member.

    Returns
    -------
    float or ndarray
        Id/I0, or Ih/I0 for battens.
    """
    allowed = stability_limit(theory) if limit is None else number("limit", limit, above=0)
    constant = 4 / (racking_divisor(theory) * allowed)
    return plain(constant * _demand(lacing, lacing_of(lacing).diagonals, *_inputs(angle_deg, slenderness, strut_ratio)))


def required_steel(
    lacing: int | str,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    *,
    shape: str = "square",
    theory: str = "corrected",
    strut_ratio: ArrayLike = 1.0,
) -> Values:
    """The volume of all the lacing over that of all the chords, with members sized by `required_area`.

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
    theory : {"corrected", "paper"}
        Whether to repair the paper's reasoning or to follow it.
    strut_ratio : float or array
        Ah/Ad, for lacings that have both kinds of member.

    Returns
    -------
    float or ndarray
        The ratio of the two volumes.
    """
    members = lacing_of(lacing)
    theta, _, ratio = _inputs(angle_deg, slenderness, strut_ratio)
    area = required_area(lacing, angle_deg, slenderness, shape=shape, theory=theory, strut_ratio=ratio)
    struts = members.struts * (ratio if members.diagonals else 1)
    return plain(area * (struts * np.tan(theta) + members.diagonals / np.cos(theta)))


def _inputs(angle_deg: ArrayLike, slenderness: ArrayLike, strut_ratio: ArrayLike) -> tuple[FloatArray, ...]:
    return broadcast(
        angle_deg=radians_of(angle_deg),
        slenderness=checked_sizes("slenderness", slenderness),
        strut_ratio=checked_sizes("strut_ratio", strut_ratio),
    )


def _demand(lacing: int | str, diagonals: int, theta: FloatArray, s: FloatArray, strut_ratio: FloatArray) -> FloatArray:
    """π² cot θ / s², shared out among the members that cross a face."""
    members = lacing_of(lacing)
    struts = members.struts * (strut_ratio if members.diagonals else 1)
    return np.pi**2 / (np.tan(theta) * s**2 * (struts + diagonals * np.sin(theta) ** 3))
