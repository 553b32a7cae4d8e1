from stabilitybook import columns

PACKAGE = columns
PANELS = [columns.Panel(1, 2, load=1), columns.Panel(2, 3, load=1)]
COLUMN = columns.Column(PANELS)
VALUES = {
    "panels": PANELS, "column": COLUMN, "length": 2.0, "EI": 3.0, "load": 1.0, "s": 1.0, "load_factor": 5.0,
    "supports": [1], "lateral_springs": {1: 2.0}, "rotational_springs": {0: 2.0}, "top": "pinned",
    "bottom": "fixed", "end_slope_deg": 30.0, "angle_deg": 20.0, "tilt_deg": 2.0, "q": 1.0, "c": 2.0,
    "yield_stress": 300.0, "proportional_limit": 200.0, "stress": 250.0, "critical_stress": 400.0,
    "imperfection": 1.0, "areas": [1.0, 2.0], "steel": columns.Steel(3), "forces": [1.0, 2.0, 1.0],
    "panel_length": 2.0, "stiffness": 2.0, "up_to": 5.0, "lateral_load": 0.5, "foundation": 2.0,
    "shear_stiffness": 50.0, "Column.response.load_factor": 0.5, "lateral_loads": {1: 0.1}, "moments": {0: 0.1},
    "bow": lambda s: 0.01 * s, "theory": "classical",
}  # fmt: skip
RESULTS = {"Mode", "Response"}
RETURNED = [COLUMN.modes()[0], COLUMN.response(lateral_loads={1: 0.1}, load_factor=0.5)]
