"""Golovin's exact plane-stress solution for a curved bar of rectangular section, by name."""

from numpy.typing import ArrayLike

from stabilitybook._checks import broadcast
from stabilitybook.curved_stress import _golovin
from stabilitybook.curved_stress._inputs import load
from stabilitybook.curved_stress.results import Forces, Stresses
from stabilitybook.curved_stress.section import CurvedSection

# The two solutions cancel in proportion to radius/depth when they are added up for a normal force.
_SLENDEREST = 1e7


def plane_stress(
    section: CurvedSection, r: ArrayLike, M: ArrayLike = 0.0, N: ArrayLike = 0.0, Q: ArrayLike = 0.0
) -> Stresses:
    """The exact stresses of plane elasticity in a rectangular `section`, which is free to warp.

    Signs are those of `CurvedSection.stresses`. No elastic constant enters. Of `radial_terms`,
    the first is the part due to M and the second is N/F's part as Ono has it; the third is the remainder.

    Parameters
    ----------
    section : CurvedSection
        A rectangle, with an inner radius of at most 1e7 depths.
    r : float or array
        The radius, within the section.
    M : float or array
        The moment about the centroid, positive when it stretches the inner edge.
    N : float or array
        The normal force, tension positive.
    Q : float or array
        The shear force.

    Returns
    -------
    Stresses
        In the common shape of `r`, `M`, `N` and `Q`, which broadcast.

    Examples
    --------
    >>> bar = CurvedSection(inner_radius=0.5, layers=[(1, 1)])
    >>> round(plane_stress(bar, 0.5, M=1).tangential, 3)
    9.168
    """
    if not isinstance(section, CurvedSection) or not section._is_rectangle:
        raise ValueError(
            "section must be a CurvedSection of one width, not a circle: the exact solution is a rectangle's"
        )
    r1, h = section.inner_radius, section.depth
    if r1 > _SLENDEREST * h:
        raise ValueError(f"section must have an inner_radius of at most {_SLENDEREST:g} depths, got {r1 / h:g}")
    radius, *forces = broadcast(r=section._inside(r), M=load("M", M), N=load("N", N), Q=load("Q", Q))
    return _golovin.rectangle(section._stack, section._locate(radius, "narrow")[0], Forces(*forces))
