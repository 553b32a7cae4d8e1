"""Finds what is wrong with a figure anywhere on its grid, since nobody can look at every state."""

import itertools
import math
import re
import warnings
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache, lru_cache
from html import unescape
from typing import Any

import numpy as np
from matplotlib.font_manager import FontProperties
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from stabilitybook.live.controls import Slider
from stabilitybook.live.html import phone_scale
from stabilitybook.live.renderer import Encoded, Renderer, State
from stabilitybook.live.scene import Scene, bounds, is_chart, size
from stabilitybook.live.sprites import Label, Shape
from stabilitybook.live.style import UNITS

Box = tuple[float, float, float, float]  # left, top, right, bottom, in points
Placed = tuple[str, Box]
SMALLEST_SCALE = 0.7  # 12 px text is then 8.4 px
SHORTEST_DRAG = 15  # points


def problems(figure: Renderer, opening: State, may_leave: Collection[str], stored: Iterable[Encoded] = ()) -> list[str]:
    """Each distinct problem once, with the first state that shows it.

    `stored` has the frames of a built page, in the order of the states. They are audited instead of being made again.
    """

    def key(state: State) -> tuple[str, ...]:
        return tuple(control._key(state[control.name]) for control in figure.controls)

    def frame(state: State) -> Encoded:
        if key(state) not in frames:
            frames[key(state)] = figure.frame(state)
        return frames[key(state)]

    frames = dict(zip(map(key, figure.states()), stored, strict=False))
    found: dict[str, Any] = {}
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        warnings.simplefilter("ignore", ResourceWarning)  # Another's litter, which is collected at any time.
        scene = figure.scene
        fixed = {panel: _fixed_labels(panel) for panel in scene.sheet.panels}
        for problem in _fixed_problems(scene, fixed):
            found[problem] = "every state"
        if phone_scale(figure) < SMALLEST_SCALE:
            found["the panels are too tall to fit a phone with the controls and read-outs"] = "every state"
        rooms = {n: bounds(s, 0.5) for n, s in scene.sprites.items() if isinstance(s, Shape) and n not in may_leave}
        labels = [s for s in scene.sprites.values() if isinstance(s, Label) and not s.artist.get_rotation()]
        for state in itertools.chain(figure.states(), _typed_states(figure, opening)):
            try:
                shown = frame(state)
                faults = [*_strays(rooms, shown), *_collisions(labels, shown, fixed)]
            except Exception as error:
                faults = [f"{type(error).__name__}: {re.sub(r'[0-9][0-9.e+-]*', '#', str(error))}"]
            for fault in faults:
                found.setdefault(fault, state)
    listed = [f"{problem} (at {state})" for problem, state in found.items()]
    return listed or [*_dead_controls(figure, opening, frame), *_dead_handles(figure, opening, frame)]


def _typed_states(figure: Renderer, opening: State) -> Iterator[dict[str, Any]]:
    """Values between the grid's, as a reader may type them in JupyterLab."""
    for control in figure.controls:
        if isinstance(control, Slider) and control.exact:
            for a, b in itertools.pairwise(control.values):
                if math.isfinite(a + b):
                    yield {**opening, control.name: (a + b) / 2}


def _dead_controls(figure: Renderer, opening: State, frame: Callable[[State], Encoded]) -> Iterator[str]:
    for control in figure.controls:
        frames = [frame({**opening, control.name: v}) for v in control.values]
        if all(other == frames[0] for other in frames):
            yield f"control {control.name!r} changes nothing while the others are at their defaults"


def _dead_handles(figure: Renderer, opening: State, frame: Callable[[State], Encoded]) -> Iterator[str]:
    for grip in figure.scene.grips:
        stops = next(c.values for c in figure.controls if c.name == grip.slider)
        start = frame(opening)[grip.name]
        places = [frame({**opening, grip.slider: stop})[grip.name] for stop in stops]
        if not start:
            yield f"handle {grip.sprite.name!r} is hidden when the figure opens"
        elif max(math.dist(start, place) for place in places if place) < SHORTEST_DRAG:
            yield f"handle {grip.sprite.name!r} hardly moves with {grip.slider!r}"


def _strays(rooms: dict[str, Box], frame: Encoded) -> Iterator[str]:
    for name, room in rooms.items():
        if frame[name] and not _within(_extent(frame[name]), room):
            yield f"{name!r} leaves its axes"


@lru_cache(maxsize=4096)
def _extent(path: str) -> Box:
    """Of path data as a `Shape` writes them: in each piece a point, and then steps."""
    pieces = path.replace("l", " ").replace("z", "").split("M")[1:]
    xy = np.concatenate([np.fromstring(piece, int, sep=" ").reshape(-1, 2).cumsum(axis=0) for piece in pieces]) / UNITS
    return (*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist())


def _collisions(labels: list[Label], frame: Encoded, fixed: dict[Any, list[Placed]]) -> Iterator[str]:
    placed = {panel: list(texts) for panel, texts in fixed.items()}
    for item in labels:
        if frame[name := item.name][2]:
            panel: Any = item.artist.figure
            box = _label_box(item, *frame[name])
            if not _on_panel(box, panel):
                yield f"label {name!r} leaves its panel"
            yield from (f"label {name!r} overlaps {other!r}" for other, b in placed[panel] if _overlap(box, b))
            placed[panel].append((name, box))


def _fixed_problems(scene: Scene, fixed: dict[Any, list[Placed]]) -> Iterator[str]:
    for panel, labels in fixed.items():
        for text, box in labels:
            if not _on_panel(box, panel):
                yield f"text {text!r} leaves its panel"
        for (a, first), (b, second) in itertools.combinations(labels, 2):
            if _overlap(first, second):
                yield f"text {a!r} overlaps {b!r}"
        for ax in filter(is_chart, panel.axes):
            for axis in (ax.xaxis, ax.yaxis):
                if axis not in scene.sheet._csv_names and (ax.lines or ax.patches) and _relabelled(axis):
                    yield f"the ticks of {axis.get_label_text()!r} are not its coordinates: use sheet.name_coordinate"


def _relabelled(axis: Any) -> bool:
    for where, label in zip(axis.get_ticklocs(), axis.get_ticklabels(), strict=False):
        text = label.get_text().replace("−", "-")
        if text == "∞":
            return True
        if re.fullmatch(r"-?[\d.]+", text) and not math.isclose(float(text), where, rel_tol=0.05, abs_tol=1e-9):
            return not axis.get_offset_text().get_text()
    return False


def _fixed_labels(panel: Any) -> list[Placed]:
    texts: list[Text] = list(panel.texts)
    for ax in panel.axes:
        texts += [*ax.texts, ax.title, *(ax.get_legend().get_texts() if ax.get_legend() else ())]
        for axis in (ax.xaxis, ax.yaxis) if ax.axison else ():
            low, high = sorted(axis.get_view_interval())
            ticks = zip(axis.get_ticklocs(), axis.get_ticklabels(), strict=False)
            texts += [axis.label, *(label for where, label in ticks if low <= where <= high)]
    height = size(panel)[1]
    labels = []
    for text in texts:
        # The box of a slanted text says little about where its letters are.
        if text.get_text() and text.get_visible() and not text.get_gid() and text.get_rotation() % 90 == 0:
            box = Text.get_window_extent(text)
            labels.append((text.get_text(), (box.x0, height - box.y1 + 1, box.x1, height - box.y0 - 1)))
    return labels


@cache
def _width(markup: str, points: float) -> float:
    font = FontProperties(family="DejaVu Sans", size=points)
    return text_to_path.get_text_width_height_descent(unescape(re.sub("<.*?>|&#8203;", "", markup)), font, False)[0]


def _label_box(item: Label, left: float, base: float, markup: str) -> Box:
    points = float(item.artist.get_fontsize())
    width = _width(markup, points)
    left -= width * {"left": 0, "center": 0.5, "right": 1}[item.artist.get_horizontalalignment()]
    return left, base - 0.72 * points, left + width, base + 0.15 * points


def _on_panel(box: Box, panel: Any) -> bool:
    width, height = size(panel)
    return _within(box, (-1, -1, width + 1, height + 1))


def _within(inner: Box, outer: Box) -> bool:
    return inner[0] >= outer[0] and inner[1] >= outer[1] and inner[2] <= outer[2] and inner[3] <= outer[3]


def _overlap(a: Box, b: Box) -> bool:
    return min(a[2], b[2]) - max(a[0], b[0]) > 0.5 and min(a[3], b[3]) - max(a[1], b[1]) > 0.5
