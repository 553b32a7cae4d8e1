from stabilitybook import curved_stress

PACKAGE = curved_stress
LAYERS = [(4.0, 2.0), (1.0, 20.0), (6.0, 2.0)]
VALUES = {
    "inner_radius": 15.0, "layers": LAYERS, "section": curved_stress.CurvedSection(15, LAYERS), "r": 20.0,
    "angle_deg": 20.0, "M": 5.0, "N": 2.0, "Q": 3.0, "layer": 1, "width": 10.0, "thickness": 1.0, "x": 1.0,
    "radius": 20.0, "web_thickness": 1.0, "stress": 2.0, "E": 2e5, "parameter": 1.0, "webs": 1,
    "flanges": "I", "depth": 20.0, "inner_width": 8.0, "outer_width": 3.0, "slices": 10, "diameter": 20.0, "bore": 8.0,
    "plane_stress.section": curved_stress.CurvedSection(15, [(1, 20)]),
}  # fmt: skip
RESULTS = {"Forces", "Peak", "Peaks", "Stresses"}
RETURNED = []
