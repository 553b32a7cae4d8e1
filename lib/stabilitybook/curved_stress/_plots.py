"""What each `plot` method draws. matplotlib is imported only when one is called."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from stabilitybook._plot import axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from stabilitybook.curved_stress.flange import Flange
    from stabilitybook.curved_stress.results import Peaks, Stresses
    from stabilitybook.curved_stress.section import CurvedSection

_COLOURS = {"tangential": "C0", "radial": "C1", "shear": "C2", "cross_bending": "C4"}


def section(model: CurvedSection, ax: Axes | None) -> Axes:
    ax = axes(ax)
    ax.fill(*model._outline(), color="0.75", lw=0)
    ax.axhline(model.centroid_radius, color="C0", lw=1, ls="-.", label="centroid")
    ax.axhline(model.neutral_radius, color="C1", lw=1, ls="--", label="Winkler's neutral axis")
    ax.set(xlabel="across the section", ylabel="radius")
    ax.set_aspect("equal", adjustable="datalim")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)
    return ax


def _against_radius(ax: Axes) -> Axes:
    ax.axhline(0, color="0.6", lw=0.8, zorder=0)
    ax.set(xlabel="radius", ylabel="stress, tension positive")
    ax.legend()
    return ax


def stresses(result: Stresses, ax: Axes | None) -> Axes:
    radius = np.atleast_1d(result.radius)
    if radius.ndim > 1:
        raise ValueError(f"radius must be one row of values for a plot, got the shape {radius.shape}")
    ax = axes(ax)
    order = np.argsort(radius, kind="stable")
    # A line through a few points would pass for the distribution between them.
    style = "-" if len(np.unique(radius)) >= 10 else "o"
    for name, colour in _COLOURS.items():
        values = np.atleast_1d(getattr(result, name))
        if name != "cross_bending" or values.any():
            ax.plot(radius[order], values[order], style, color=colour, label=name.replace("_", "-"))
    return _against_radius(ax)


def peaks(result: Peaks, ax: Axes | None) -> Axes:
    ax = axes(ax)
    for name, colour in _COLOURS.items():
        peak = getattr(result, name)
        if name != "cross_bending" or peak.value:
            ax.plot(
                peak.radius, peak.value, "o", color=colour, label=f"{name.replace('_', '-')} peak, {peak.value:.4g}"
            )
    return _against_radius(ax)


def flange(model: Flange, ax: Axes | None) -> Axes:
    ax = axes(ax)
    x = np.linspace(0, model.outstand, 201)
    ax.axhline(0, color="0.6", lw=0.8)
    ax.plot(x, model.tangential(x), label="tangential")
    ax.plot(x, model.cross_bending(x), label="cross-bending, outer face")
    ax.set(xlabel="distance from the root of the outstand", ylabel="stress over that at the web")
    ax.legend()
    return ax
