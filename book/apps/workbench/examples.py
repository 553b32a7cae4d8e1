"""The columns in the workbench's list, in its file format, and in kN and m. The first is the one that it opens on."""

from typing import Any


def _panel(length: float, EI: float | list[float], load: float = 0, **more: float) -> dict[str, Any]:
    return {"length": length, "EI": EI, "load": load, **more}


def _column(name: str, top: str, bottom: str, *panels: dict[str, Any], **more: Any) -> dict[str, Any]:
    bow = [round(sum(panel["length"] for panel in panels) / 500, 6), 1]
    return {"name": name, "panels": list(panels), "top": top, "bottom": bottom, "bow": bow, **more}


EXAMPLES = (
    _column("Warehouse column", "pinned", "pinned", _panel(4, 4200, 200), _panel(4, 8400, 400)),
    _column("Euler's strut", "pinned", "pinned", _panel(5, 2000, 400)),
    _column("Two storeys", "pinned", "fixed", _panel(3.5, 2800, 150), _panel(5, 2800, 450), supports=[1]),
    _column(
        "Hoist mast",
        "pinned",
        "fixed",
        *(_panel(4, EI, load, distributed_load=1) for EI, load in ((2000, 100), (3000, 150), (5000, 150))),
        supports=[2],
    ),
    _column(
        "Stayed mast",
        "free",
        "pinned",
        _panel(6, 1500, 15, distributed_load=0.4),
        _panel(8, 4000, 60, distributed_load=0.7),
        _panel(8, 9000, 20, distributed_load=1),
        lateral_springs={"1": 40},
        rotational_springs={"3": 5000},
    ),
    _column(
        "Chord on springs",
        "pinned",
        "pinned",
        *(_panel(4, 6000, load) for load in (500, 300, 100, 0, -100, -300)),
        lateral_springs={str(node): 600 for node in range(1, 6)},
    ),
    _column("Tapered pole in wind", "free", "fixed", _panel(12, [300, 4000, 3], 10, lateral_load=0.1), bow=[0, 1]),
    _column("Pile in soft soil", "pinned", "pinned", _panel(3, 5000, 900), _panel(12, 5000, foundation=400)),
    _column("Hinged column", "fixed", "fixed", _panel(5, 8000, 400), _panel(5, 8000), hinges=[1]),
    _column("Laced column", "pinned", "pinned", _panel(10, 432_000, 15_000, shear_stiffness=133_000)),
)
