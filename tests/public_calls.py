"""One valid call of every public function, class and method of the mechanics, found from each `__all__`."""

import inspect

from stabilitybook import built_up, columns, curved_buckling, curved_stress
from stabilitybook.columns import kim

# Classes that only hold a result. Those with methods are reached through the calls that return them.
RESULTS = {"Mode", "Statics", "SectionConstants", "BowedForces", "FrameBuckling", "PostBucklingPath"}
RESULTS |= {"Forces", "Peak", "Peaks", "Stresses"}

PANELS = [columns.Panel(1, 2, load=1), columns.Panel(2, 3, load=1)]
COLUMN = columns.Column(PANELS)
MAST = {"shape": "square", "lacing": 1, "length": 3e3, "width": 500.0, "angle_deg": 45.0, "E": 2e5}
MAST |= {"chord_area": 900.0, "diagonal_area": 200.0, "strut_area": 200.0}
MAST |= {"chord_inertia": 2e5, "diagonal_inertia": 1e4, "strut_inertia": 1e4}
LAYERS = [(4.0, 2.0), (1.0, 20.0), (6.0, 2.0)]
WALLS = curved_buckling.i_section(200, 100, 10, 6)
ARCH = {"walls": WALLS, "radius": 8000.0, "angle_deg": 60.0, "E": 2e5, "G": 8e4}
LOAD = curved_buckling.Load(M=1e6)

# A value for each argument by name. "call.argument" overrides it for one call, and the rest keep their defaults.
VALUES = {
    columns: {
        "panels": PANELS, "column": COLUMN, "length": 2.0, "EI": 3.0, "load": 1.0, "s": 1.0, "load_factor": 5.0,
        "supports": [1], "lateral_springs": {1: 2.0}, "rotational_springs": {0: 2.0}, "top": "pinned",
        "bottom": "fixed", "end_slope_deg": 30.0, "angle_deg": 20.0, "tilt_deg": 2.0, "q": 1.0, "c": 2.0,
        "yield_stress": 300.0, "proportional_limit": 200.0, "stress": 250.0, "critical_stress": 400.0,
        "imperfection": 1.0, "areas": [1.0, 2.0], "steel": columns.Steel(3), "forces": [1.0, 2.0, 1.0],
        "panel_length": 2.0, "stiffness": 2.0, "up_to": 5.0,
    },
    kim: {
        "column": columns.Column(PANELS, supports=[1]), "factor": 2.0, "spans": 3, "z0": 5.0, "nu": 2.0,
        "xi": 1.0, "x": 2.0, "z": 2.0,
        "q": 1.0, "c": 2.0, "function": lambda x: x * x - 2, "trials": [1.0, 2.0, 3.0],
        "span_determinants.z": [1.0, 2.0],
    },
    built_up: {
        **MAST,
        "column": built_up.BuiltUpColumn(**MAST), "direction_deg": 20.0, "load": 1e4, "chord_force": 1e4,
        "radius": 100.0, "thickness": 2.0, "spacing": 500.0, "position": 0.0, "curvature": 1e-5, "EI": 1e9,
        "beta_squared": 4.0, "flattening": 0.25, "slenderness": 80.0, "yield_stress": 300.0, "area_ratio": 0.25,
        "chord_slenderness": 40.0, "bar_slenderness": 100.0, "length_ratio": 50.0, "buckled_axis.curvature": 0.5,
        "required_inertia.lacing": 5,
    },
    curved_stress: {
        "inner_radius": 15.0, "layers": LAYERS, "section": curved_stress.CurvedSection(15, LAYERS), "r": 20.0,
        "angle_deg": 20.0, "M": 5.0, "N": 2.0, "Q": 3.0, "layer": 1, "width": 10.0, "thickness": 1.0, "x": 1.0,
        "radius": 20.0, "web_thickness": 1.0, "stress": 2.0, "E": 2e5, "parameter": 1.0, "webs": 1,
        "plane_stress.section": curved_stress.CurvedSection(15, [(1, 20)]),
    },
    curved_buckling: {
        **ARCH,
        "member": curved_buckling.CurvedMember(**ARCH), "load": LOAD, "waves": [2, 3], "x": 0.0, "y": 0.0,
        "h": 200.0, "b": 100.0, "tf": 10.0, "tw": 6.0, "t": 10.0, "b2": 80.0, "tf2": 8.0, "M": 1e6,
        "pole": (0.0, 0.0), "fibre": (0.0, 0.0), "series_stress.load": curved_buckling.Load(q=(1, 0)),
    },
}  # fmt: skip
RETURNED = {
    columns: [COLUMN.modes()[0]],
    curved_buckling: [
        curved_buckling.CurvedMember(**ARCH).modes(LOAD)[0],
        curved_buckling.CurvedMember(**ARCH).statics(LOAD),
    ],
}


def _arguments(package, name, function):
    values = VALUES[package]
    return {
        key: values.get(f"{name}.{key}", values.get(key, parameter.default))
        for key, parameter in inspect.signature(function).parameters.items()
    }


def _methods(instance):
    for name, _ in inspect.getmembers(type(instance), inspect.isfunction):
        if not name.startswith("_"):
            yield f"{type(instance).__name__}.{name}", getattr(instance, name)


def _calls(package):
    found, instances = [], list(RETURNED.get(package, ()))
    for name in sorted(set(package.__all__) - RESULTS):
        if callable(item := getattr(package, name)):
            found.append((name, item))
            if inspect.isclass(item):
                instances.append(item(**_arguments(package, name, item)))
    found += [method for instance in instances for method in _methods(instance)]
    prefix = package.__name__.removeprefix("stabilitybook.")
    return {f"{prefix}.{name}": (function, _arguments(package, name, function)) for name, function in found}


CALLS = {name: call for package in VALUES for name, call in _calls(package).items()}
