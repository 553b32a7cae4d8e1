"""Drawings of a lattice."""

from dataclasses import fields
from typing import Any

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook._plot import Axes, axes
from stabilitybook.built_up._sizes import ColumnSizes
from stabilitybook.built_up._space_frame import IntArray

_MOST_PANELS = 10_000


def check_single(model: Any) -> None:
    """Refuse a dataclass that holds a sweep."""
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


def face(column: ColumnSizes, ax: Axes | None) -> Axes:
    """One face, to scale."""
    check_single(column)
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


def buckled(ax: Axes | None, joints: FloatArray, bars: IntArray, movement: FloatArray, kind: str, load: float) -> Axes:
    """A lattice before and after. `movement` has a row for each joint, and then one for the middle of each bar."""
    ax = axes(ax)
    count, chords = len(joints), int(np.sum(joints[:, 2] == joints[0, 2]))
    nodes = np.vstack([joints, joints[bars].mean(axis=1)])
    bars = np.insert(bars, 1, np.arange(count, len(nodes)), axis=1)
    sideways = movement[np.linalg.norm(movement[:, :2], axis=1).argmax(), :2]
    view = sideways / (np.linalg.norm(sideways) or 1)
    length, width = nodes[count - 1, 2], np.linalg.norm(nodes[1] - nodes[0])
    # Members that move apart, as in racking or between joints, must not be drawn through one another.
    level = movement[:count, :2].reshape(-1, chords, 2)
    apart = np.linalg.norm(level - level.mean(axis=1, keepdims=True), axis=2).max() + (kind == "diagonal")
    moved = nodes + movement * min(length / 15, 0.3 * width / max(apart, 1e-9))
    for points, chord, bar in ((nodes, "0.85", "0.9"), (moved, "C0", "C1")):
        along, across = points[:, 2], points[:, :2] @ view
        _lines(ax, along[bars], across[bars], color=bar, lw=0.6)
        _lines(ax, along[:count].reshape(-1, chords).T, across[:count].reshape(-1, chords).T, color=chord, lw=1.4)
    return _lying_down(ax, f"buckling mode at a load of {load:.4g}")
