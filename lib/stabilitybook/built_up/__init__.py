"""Built-up columns and tubes, after Yokota (1941): sections that flatten as they bend, wrinkle and yield to shear.

By default a call answers for the member as described, and `theory="classical"` names the textbook formula instead.
For flattening, `"paper"` also follows Yokota's reasoning, which the default, `"corrected"`, repairs: the limit of
β²/α² is 1/6 and not 2/3, and the β² of a racking square is half of his.
"""

from stabilitybook.built_up._lattice import FrameBuckling
from stabilitybook.built_up.axial_load import flattening_under_load, racking_path
from stabilitybook.built_up.codes import BowedForces, EurocodeColumn, buckling_stress, modified_slenderness
from stabilitybook.built_up.column import BuiltUpColumn
from stabilitybook.built_up.flattening import (
    PostBucklingPath,
    bending_moment,
    buckled_axis,
    path_coefficient,
    peak_moment,
    post_buckling_path,
    stability_limit,
)
from stabilitybook.built_up.frame import frame_buckling
from stabilitybook.built_up.local import (
    effective_width,
    interaction_stress,
    plate_coefficient,
    plate_path,
    plate_stress,
    shell_knockdown,
    shell_stress,
)
from stabilitybook.built_up.shear import reduction_at_limit, required_racking_area, shear_reduction
from stabilitybook.built_up.sizing import required_area, required_inertia, required_steel
from stabilitybook.built_up.tube import Tube, required_thickness
from stabilitybook.built_up.warren import warren_path_coefficient, warren_stability_limit

__all__ = [
    "BowedForces",
    "BuiltUpColumn",
    "EurocodeColumn",
    "FrameBuckling",
    "PostBucklingPath",
    "Tube",
    "bending_moment",
    "buckled_axis",
    "buckling_stress",
    "flattening_under_load",
    "frame_buckling",
    "modified_slenderness",
    "path_coefficient",
    "peak_moment",
    "post_buckling_path",
    "racking_path",
    "reduction_at_limit",
    "required_area",
    "required_inertia",
    "required_racking_area",
    "required_steel",
    "required_thickness",
    "shear_reduction",
    "stability_limit",
    "effective_width",
    "interaction_stress",
    "plate_coefficient",
    "plate_path",
    "plate_stress",
    "shell_knockdown",
    "shell_stress",
    "warren_path_coefficient",
    "warren_stability_limit",
]
