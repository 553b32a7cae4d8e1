"""Where a `plot(ax=None)` of the mechanics draws. matplotlib is imported only when something is drawn."""

import reprlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.axes import Axes
else:
    Axes = type("Axes", (), {"__module__": "matplotlib.axes"})  # stands in for it in annotations, and so in help()


def axes(ax: Axes | None) -> Axes:
    """`ax` itself, or the axes of a new pyplot figure if it is None."""
    try:
        from matplotlib.axes import Axes
    except ImportError as error:
        raise ImportError("plot needs matplotlib: install it with `pip install matplotlib`") from error
    if ax is None:
        from matplotlib import pyplot

        return pyplot.subplots(layout="constrained")[1]
    if not isinstance(ax, Axes):
        raise ValueError(f"ax must be one matplotlib Axes, or None for a new figure, got {reprlib.repr(ax)}")
    return ax
