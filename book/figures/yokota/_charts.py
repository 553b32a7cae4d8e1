"""What the charts of Part II share."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from stabilitybook.live import Frame, Sheet

THETA = "lacing angle θ (degrees)"


def log_chart(
    sheet: Sheet, xlabel: str, ylabel: str, xlim: Sequence[float], ylim: Sequence[float], **settings: Any
) -> Axes:
    """A chart with a logarithmic y axis, marked in plain decimals at `yticks`, or at each power of ten."""
    powers = np.arange(np.ceil(np.log10(ylim[0])), np.floor(np.log10(ylim[1])) + 1)
    ticks = settings.pop("yticks", 10**powers)
    ax = sheet.chart(xlabel, ylabel, xlim, ylim, yscale="log", **settings)
    ax.minorticks_off()
    ax.set_yticks(ticks, [f"{tick:.5f}".rstrip("0").rstrip(".") for tick in ticks])
    return ax


def add_curve(ax: Axes, gid: str, colour: str, label: str, *, ha: str = "left", **style: Any) -> None:
    """A moving curve, and a text of its colour for `labels` to place."""
    ax.plot([], [], color=colour, gid=gid, label=label, **style)
    ax.text(0, 0, "", color=colour, ha=ha, va="center", gid=f"{gid} label")


def labels(wanted: dict[str, tuple[float, float, str]], gap: float, *, log: bool = False) -> Frame:
    """Each curve's text near its wanted (x, y), moved until all are `gap` apart in y, or in log₁₀ y if `log`."""
    names = sorted(wanted, key=lambda name: wanted[name][1])
    heights = np.array([wanted[name][1] for name in names], float)
    steps = gap * np.arange(len(names))
    level = (np.log10(heights) if log else heights) - steps
    # Half-way between pushing crowded labels up and pushing them down.
    level = (np.maximum.accumulate(level) + np.minimum.accumulate(level[::-1])[::-1]) / 2 + steps
    placed = 10**level if log else level
    return {f"{name} label": (wanted[name][0], y, wanted[name][2]) for name, y in zip(names, placed, strict=True)}
