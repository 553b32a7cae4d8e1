"""What shear takes from the Euler load, in Yokota's dimensionless forms (81)-(96) and his table 6.

Written with the slenderness s, each formula serves the square and the triangle alike, in every direction.
All numerical arguments broadcast.
"""

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import broadcast, option
from stabilitybook.built_up._layout import Values, lacing_of, plain, radians_of, shape_of, sizes
from stabilitybook.built_up.sizing import required_area, required_inertia


def shear_reduction(
    lacing: int,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    area_ratio: ArrayLike,
    *,
    bar_slenderness: ArrayLike | None = None,
    chord_slenderness: ArrayLike | None = None,
) -> Values:
    """Pcr/Pe = 1/(1 + Pe/S): equations (83), (85), (88), (90) and (95).

    `area_ratio` is Ad/Af, or Ah/Af for battens. Battens (type 2) also need `bar_slenderness`, h over a
    batten's radius of gyration, and `chord_slenderness`, the batten spacing over a chord's. Other lacings
    need neither.

    >>> round(shear_reduction(1, 60, 48, 200 / 900), 3)
    0.907
    """
    diagonals = lacing_of(lacing).diagonals
    given = {
        "angle_deg": radians_of(angle_deg),
        "slenderness": sizes("slenderness", slenderness),
        "area_ratio": sizes("area_ratio", area_ratio),
    }
    if diagonals:
        for name, unused in (("bar_slenderness", bar_slenderness), ("chord_slenderness", chord_slenderness)):
            if unused is not None:
                sizes(name, unused)
        theta, s, area = broadcast(**given)
        softness = 2 / (diagonals * area * np.sin(theta) ** 2 * np.cos(theta))
    else:
        theta, s, area, batten, chord = broadcast(
            **given,
            bar_slenderness=sizes("bar_slenderness", bar_slenderness),
            chord_slenderness=sizes("chord_slenderness", chord_slenderness),
        )
        softness = batten**2 / (6 * area * np.tan(theta)) + chord**2 / 12
    return plain(1 / (1 + (np.pi / s) ** 2 * softness))


def required_racking_area(
    lacing: int,
    angle_deg: ArrayLike,
    slenderness: ArrayLike,
    bar_slenderness: ArrayLike,
    *,
    theory: str = "corrected",
    strut_ratio: ArrayLike = 1.0,
) -> Values:
    """The least Ad/Af, or Ah/Af for battens, for a square bent towards a corner: (53′) and table 6.

    This is `required_inertia` for members whose length is `bar_slenderness` times their radius of gyration,
    struts and diagonals alike. In types 3 and 4 `strut_ratio` is Ah/Ad.
    """
    theta, _, bar, struts = broadcast(
        angle_deg=radians_of(angle_deg),
        slenderness=sizes("slenderness", slenderness),
        bar_slenderness=sizes("bar_slenderness", bar_slenderness),
        strut_ratio=sizes("strut_ratio", strut_ratio),
    )
    shorter = np.sin(theta) ** 2 if lacing_of(lacing).diagonals else 1.0  # (h / the member's length)²
    inertia = required_inertia(lacing, angle_deg, slenderness, theory=theory, strut_ratio=struts * shorter)
    return plain(inertia * bar**2 * shorter)


def reduction_at_limit(
    lacing: int,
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

    Heavier lacing gives more. The slenderness cancels for every lacing but battens. A square sized for
    `direction="diagonal"` needs `bar_slenderness`; the other arguments are those of `shear_reduction` and
    `required_area`.

    >>> round(reduction_at_limit(1, 60, 100, theory="paper"), 6)
    0.5
    """
    square = shape_of(shape).chords == 4
    if option("direction", direction, ("face", "diagonal")) == "diagonal" and square:
        bar = sizes("bar_slenderness", bar_slenderness)
        area = required_racking_area(lacing, angle_deg, slenderness, bar, theory=theory, strut_ratio=strut_ratio)
    else:
        area = required_area(lacing, angle_deg, slenderness, shape=shape, theory=theory, strut_ratio=strut_ratio)
    return shear_reduction(
        lacing,
        angle_deg,
        slenderness,
        area,
        bar_slenderness=bar_slenderness,
        chord_slenderness=chord_slenderness,
    )
