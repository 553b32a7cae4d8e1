"""A column in the workbench's file format (docs/workbench.md), as the library takes it."""

from collections.abc import Mapping
from typing import Any

from stabilitybook.columns import Column, Panel

_PLAIN = ("load", "distributed_load", "lateral_load", "foundation", "shear_stiffness")


def _by_node(values: object) -> dict[int, float]:
    return {int(node): value for node, value in values.items()} if isinstance(values, Mapping) else {}


def _panel(data: Mapping[str, Any]) -> Panel:
    length, EI = data["length"], data["EI"]
    others = {name: data[name] for name in _PLAIN if data.get(name)}
    if not isinstance(EI, list):
        return Panel(length, EI, **others)
    top, bottom, power = EI
    a, b = top ** (1 / power), (bottom or top) ** (1 / power)
    taper: Any = lambda x: (a + (b - a) * x / length) ** power  # noqa: E731
    return Panel(length, taper, **others)


def column_of(data: Mapping[str, Any]) -> Column:
    """The `Column` that a file describes."""
    return Column(
        [_panel(panel) for panel in data["panels"]],
        data.get("top", "pinned"),
        data.get("bottom", "pinned"),
        lateral_springs=_by_node(data.get("lateral_springs")),
        rotational_springs=_by_node(data.get("rotational_springs")),
        **{name: data[name] for name in ("supports", "hinges") if data.get(name)},
    )
