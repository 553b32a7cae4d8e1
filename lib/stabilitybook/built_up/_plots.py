"""What each `plot` method draws. matplotlib is imported only when one is called."""

from __future__ import annotations

from dataclasses import fields
from typing import TYPE_CHECKING, Any

import numpy as np

from stabilitybook._plot import axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from stabilitybook.built_up.codes import BowedForces, EurocodeColumn
    from stabilitybook.built_up.column import BuiltUpColumn
    from stabilitybook.built_up.flattening import PostBucklingPath
    from stabilitybook.built_up.frame import FrameBuckling
    from stabilitybook.built_up.tube import Tube

_MOST_PANELS = 10_000


def _single(model: Any) -> None:
    for field in fields(model):
        if np.ndim(getattr(model, field.name)):
            raise ValueError(f"{field.name} must be a single number for a plot, not an array")


def _lines(ax: Axes, along: np.ndarray, across: np.ndarray, **style: Any) -> None:
    """Each row as a separate stroke of one artist."""
    gap = np.full((len(along), 1), np.nan)
    ax.plot(np.hstack([along, gap]).ravel(), np.hstack([across, gap]).ravel(), **style)


def _lying_down(ax: Axes, title: str) -> Axes:
    ax.set(xlabel="along the column", ylabel="across", title=title)
    ax.set_aspect("equal", adjustable="datalim")
    return ax


def face(column: BuiltUpColumn, ax: Axes | None) -> Axes:
    _single(column)
    panels, lacing, half = float(column.length / column.panel_length), column._lacing, column.width / 2
    if panels > _MOST_PANELS:
        raise ValueError(f"length must hold at most {_MOST_PANELS} panels for a plot, got {panels:.3g}")
    ax = axes(ax)
    start = np.arange(np.ceil(panels - 1e-4))[:, None]
    part = np.minimum(1, panels - start) * [0, 1]  # the last diagonal may be cut short
    along, across = (start + part) * column.panel_length, half * (2 * part - 1)
    if lacing.diagonals == 2:
        along, across = np.vstack([along, along]), np.vstack([across, -across])
    elif not lacing.in_series:
        across = across * (-1) ** start
    if lacing.diagonals:
        _lines(ax, along, across, color="C0", lw=1, label="diagonals")
    if lacing.struts:
        at = np.arange(np.floor(panels + 1e-4) + 1)[:, None] * np.ones(2) * column.panel_length
        _lines(ax, at, np.ones_like(at) * [-half, half], color="C1", lw=1, label="struts")
    chords = np.array([[-half, -half], [half, half]])
    _lines(ax, np.array([[0, column.length]] * 2), chords, color="0.3", lw=2, label="chords")
    return _lying_down(ax, f"{column.shape} column, {lacing.name}: {panels:.3g} panels")


def mode(result: FrameBuckling, ax: Axes | None) -> Axes:
    ax = axes(ax)
    count, chords = len(result.nodes), int(np.sum(result.nodes[:, 2] == result.nodes[0, 2]))
    nodes = np.vstack([result.nodes, result.nodes[result.bars].mean(axis=1)])
    movement = np.vstack([result.mode, result.bar_mode])
    bars = np.insert(result.bars, 1, np.arange(count, len(nodes)), axis=1)
    sideways = movement[np.linalg.norm(movement[:, :2], axis=1).argmax(), :2]
    view = sideways / (np.linalg.norm(sideways) or 1)
    length, width = nodes[count - 1, 2], np.linalg.norm(nodes[1] - nodes[0])
    # Members that move apart, as in racking or between joints, must not be drawn through one another.
    level = result.mode[:, :2].reshape(-1, chords, 2)
    apart = np.linalg.norm(level - level.mean(axis=1, keepdims=True), axis=2).max() + (result.kind == "diagonal")
    moved = nodes + movement * min(length / 15, 0.3 * width / max(apart, 1e-9))
    for points, chord, bar in ((nodes, "0.85", "0.9"), (moved, "C0", "C1")):
        along, across = points[:, 2], points[:, :2] @ view
        _lines(ax, along[bars], across[bars], color=bar, lw=0.6)
        _lines(ax, along[:count].reshape(-1, chords).T, across[:count].reshape(-1, chords).T, color=chord, lw=1.4)
    return _lying_down(ax, f"buckling mode at a load of {result.load:.4g}")


def path(result: PostBucklingPath, ax: Axes | None) -> Axes:
    ax = axes(ax)
    ax.axhline(1, color="0.6", lw=0.8, ls="--")
    (line,) = ax.plot(result.deflection, result.load)
    if result.reaches_peak:
        ax.plot(result.deflection[-1], result.load[-1], "s", color=line.get_color())
    ax.set(xlabel="deflection $a/L$", ylabel="load $P/P_e$")
    return ax


def chord_force(code: EurocodeColumn, ax: Axes | None) -> Axes:
    _single(code.column)
    _single(code)
    ax = axes(ax)
    critical, chords = float(code.critical_load()), code.column._shape.chords
    loads = np.linspace(0, 0.97 * critical, 100)
    ax.plot(loads, code.forces(loads).chord_force, label="with the bow")
    ax.plot(loads, loads / chords, color="0.6", ls="--", label="straight")
    ax.axvline(critical, color="C1", ls=":", label="critical load")
    ax.set(xlabel="load", ylabel="force in one chord")
    ax.legend()
    return ax


def forces(result: BowedForces, ax: Axes | None) -> Axes:
    _single(result)
    ax = axes(ax)
    given = {name.replace("_", " "): value for name, value in vars(result).items() if value is not None}
    moments = {name: given.pop(name) for name in list(given) if name.endswith("moment")}
    ax.bar_label(ax.bar([name.removesuffix(" force") for name in given], list(given.values())), fmt="%.4g")
    ax.margins(y=0.1)
    ax.set(ylabel="force", title="\n".join(f"{name} {value:.4g}" for name, value in moments.items()))
    return ax


def tube(model: Tube, ax: Axes | None) -> Axes:
    ax = axes(ax)
    angle = np.linspace(0, 2 * np.pi, 181)
    oval = model.ovalisation(model.peak_curvature())
    for zeta, colour, label in ((0, "0.7", "unloaded"), (oval, "C0", "at the peak moment")):
        # The wall moves out by ζ r0 cos 2ψ, and slides so as not to stretch.
        middle = model.radius * np.exp(1j * angle) * (1 + zeta * (np.cos(2 * angle) - 0.5j * np.sin(2 * angle)))
        normal = np.exp(1j * (angle + 1.5 * zeta * np.sin(2 * angle))) * model.thickness / 2
        wall = np.concatenate([middle + normal, (middle - normal)[::-1]])
        ax.fill(wall.real, wall.imag, color=colour, lw=0.5, label=label)
    ax.set(xlabel="along the neutral axis", ylabel="in the plane of bending", aspect="equal")
    ax.legend(loc="center")
    return ax
