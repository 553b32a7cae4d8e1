"""What the texts of the exercises on laced columns say of a column."""

import math
from typing import Any

from stabilitybook.built_up import BuiltUpColumn


def column_values(column: BuiltUpColumn) -> dict[str, Any]:
    """The data of a column in N and mm, its Euler load and its shear stiffness, in the units that the texts use."""
    return {
        "L": column.length / 1e3,
        "h": column.width,
        "angle": column.angle_deg,
        "E": column.E / 1e3,
        "Af": column.chord_area,
        "Ad": column.diagonal_area,
        "euler": column.euler_load() / 1e3,
        "S": column.shear_stiffness() / 1e3,
    }


def cot_factor(angle_deg: float) -> str:
    """The factor cot θ in TeX. A formula leaves it out for square panels, where it is 1."""
    return "" if math.isclose(angle_deg, 45) else rf"\cot {angle_deg:.4g}^\circ"
