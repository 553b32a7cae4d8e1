"""Draws a figure once with matplotlib, and leaves holes in the SVG for the artists that move."""

import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.colors import to_hex, to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from PIL import Image

from stabilitybook.live import colours
from stabilitybook.live.markup import to_plain
from stabilitybook.live.sheet import STYLE, Picture, Sheet
from stabilitybook.live.sprites import Grip, Shape, Sprite, sprite
from stabilitybook.live.style import UNITS

PNG_SCALE = 1.5  # pixels of a still to one CSS pixel

_VARIABLES = {getattr(colours, name): name.lower() for name in reversed(colours.__all__)}  # BLUE, not its alias
_SPOKEN = {"ink": "black", "paper": "white", "faint": "pale", "shade": "grey", "sky": "light blue"}
_COLOUR = re.compile(rf"(fill|stroke): ?({'|'.join(_VARIABLES)})\b")
_HOLE = re.compile(r'<g id="moving-(\d+)"/>')


def _draw_hole(index: int, renderer: Any) -> None:
    renderer.open_group("moving", gid=f"moving-{index}")
    renderer.close_group("moving")


@contextmanager
def _drawn_by(stand_ins: Mapping[Any, Callable[[Any], None]]) -> Iterator[None]:
    """Let each function draw in the place of its artist, so that the order of drawing stays matplotlib's."""
    for artist, draw in stand_ins.items():
        vars(artist)["draw"] = draw
    try:
        yield
    finally:
        for artist in stand_ins:
            del vars(artist)["draw"]


def size(panel: Figure) -> tuple[float, float]:
    """Width and height in points."""
    return panel.bbox.width, panel.bbox.height


def is_chart(ax: Any) -> bool:
    return isinstance(ax, Axes) and ax.axison


class Scene:
    """The fixed picture, and what moves in it."""

    def __init__(self, draw: Callable[[Sheet], None], handles: Mapping[str, str]) -> None:
        self.sheet = Sheet()
        self.sprites: dict[str, Sprite] = {}
        with mpl.rc_context(_settings()):
            draw(self.sheet)
            if not self.sheet._all:
                raise ValueError("draw must add a panel, with sheet.chart, sheet.drawing or sheet.panel")
            self._templates = {panel: self._render(panel) for panel in self.sheet.panels}
        if unknown := handles.keys() - self.sprites.keys():
            raise ValueError(f"handles names {sorted(unknown)}, but no artist has that gid")
        self.grips = [Grip(self.sprites[gid], slider) for gid, slider in handles.items()]
        self.pictures = [item for item in self.sheet._all if not isinstance(item, Figure)]
        self.moving: list[Sprite | Picture] = [*self.sprites.values(), *self.pictures]

    def _render(self, panel: Figure) -> str:
        moving = [a for ax in panel.axes for a in ax.get_children() if a.get_gid()]
        for artist in moving:
            artist.set_in_layout(False)
        with _drawn_by({artist: partial(_draw_hole, n) for n, artist in enumerate(moving, len(self.sprites))}):
            FigureCanvasSVG(panel).print_svg(out := io.StringIO())
        panel.set_layout_engine("none")  # the sprites rely on the axes staying where they now are
        for artist in moving:
            name = str(artist.get_gid())
            if name in self.sprites:
                raise ValueError(f"gid {name!r} is used twice")
            self.sprites[name] = sprite(name, artist, size(panel)[1])
        svg = out.getvalue()
        svg = svg[svg.index("</metadata>") + len("</metadata>") : svg.rindex("</svg>")]
        # matplotlib's style sheet would leak into the page, and its group ids would repeat.
        svg = re.sub(r'<style.*?</style>|<!--.*?-->|(?<=<g) id="(?!moving-)[^"]*"', "", svg, flags=re.S)
        return re.sub(r"\s+", " ", svg).replace("> <", "><").replace("xlink:href", "href")

    def markup(self, prefix: str, frame: Mapping[str, Any]) -> str:
        """Every panel showing an encoded frame, with ids that start with `prefix`."""
        return "".join(
            self._svg(item, f"{prefix}-{n}", frame)
            if isinstance(item, Figure)
            else item.html(frame[item.name], f"{prefix}-{n}")
            for n, item in enumerate(self.sheet._all)
        )

    def _svg(self, panel: Figure, prefix: str, frame: Mapping[str, Any]) -> str:
        sprites = list(self.sprites.values())
        body = _HOLE.sub(lambda m: self._fill(sprites[int(m[1])], int(m[1]), frame), self._templates[panel])
        body = re.sub(r'( id="| href="#|url\(#)', rf"\g<1>{prefix}-", body)
        body = _COLOUR.sub(lambda m: f"{m[1]}:var(--sb-{_VARIABLES[m[2]]},{m[2]})", body)
        body += "".join(grip.element() for grip in self.grips if grip.sprite.artist.figure is panel)
        width, height = size(panel)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:g} {height:g}" '
            f'style="--width:{width * 4 / 3:.0f}" stroke-linejoin="round">{body}</svg>'
        )

    @staticmethod
    def _fill(item: Sprite, index: int, frame: Mapping[str, Any]) -> str:
        element = item.element(frame[item.name], f"marker{index}")
        clipped = isinstance(item, Shape) and item.kind != "dots" and item.artist.get_clip_on()
        if not (clipped and is_chart(item.artist.axes)):
            return element
        left, top, right, bottom = bounds(item, margin=1.5)
        return (
            f'<clipPath id="clip{index}"><rect x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" '
            f'height="{bottom - top:.1f}"/></clipPath><g clip-path="url(#clip{index})">{element}</g>'
        )

    def panel_files(self, values: Mapping[str, Any], kind: str, scale: float) -> list[bytes]:
        """Each panel showing what `update` returned: matplotlib's in the format `kind`, and the others as PNG."""
        posed = {item.artist: item.posed(values.get(name)) for name, item in self.sprites.items()}
        for artist, double in posed.items():
            double.set_clip_on(double.get_clip_on() and is_chart(artist.axes))
        with _drawn_by({artist: double.draw for artist, double in posed.items()}):
            return [
                printed(item, kind, scale) if isinstance(item, Figure) else item.png(item.encode(values.get(item.name)))
                for item in self.sheet._all
            ]

    def image(self, values: Mapping[str, Any], scale: float) -> Image.Image:
        """The panels side by side, at `scale` pixels to a CSS pixel."""
        images = []
        for item, file in zip(self.sheet._all, self.panel_files(values, "tiff", scale), strict=True):
            image = Image.open(io.BytesIO(file)).convert("RGBA")
            zoom = 1 if isinstance(item, Figure) else scale / PNG_SCALE
            images.append(image.resize((round(zoom * image.width), round(zoom * image.height))))
        whole = Image.new("RGB", (sum(i.width for i in images), max(i.height for i in images)), colours.PAPER)
        left = 0
        for image in images:
            whole.paste(image, (left, (whole.height - image.height) // 2), image)
            left += image.width
        return whole

    def png(self, values: Mapping[str, Any]) -> tuple[bytes, int]:
        """A still, and its width in CSS pixels."""
        (whole := self.image(values, PNG_SCALE)).save(file := io.BytesIO(), "png")
        return file.getvalue(), round(whole.width / PNG_SCALE)

    def curves(self) -> list[dict[str, Any]]:
        """What the CSV file holds: the curves on the charts, or on the drawings if there is no chart."""
        axes = [(n, ax) for n, panel in enumerate(self.sheet.panels) for ax in panel.axes]
        found = []
        for panel, ax in [(n, ax) for n, ax in axes if is_chart(ax)] or axes:
            scales = self._scales(ax)
            artists: list[Line2D | Patch] = [*ax.lines, *ax.patches]
            for artist in artists:
                name, label, look = artist.get_gid(), _label(artist), _look(artist)
                if not look:  # it only carries a handle
                    continue
                curve: dict[str, Any] = {"label": label or look, "named": bool(label), **scales}
                if is_chart(ax):  # then the pointer can read it
                    curve |= {"panel": panel, "dots": artist.get_linestyle() == "None"}
                if name:
                    if artist.get_transform().contains_branch(ax.transData):
                        found.append({**curve, "name": name})
                elif isinstance(artist, Line2D) and artist.get_transform() is ax.transData:
                    found += _fixed_curve(artist, curve)
        seen: Counter[tuple[str, ...]] = Counter()
        for curve in found:  # or a spreadsheet could not tell them apart
            seen[key := (curve["label"], curve["x"]["name"], curve["y"]["name"])] += 1
            if seen[key] > 1:
                curve["label"] += f" ({seen[key]})"
        return found

    def _scales(self, ax: Axes) -> dict[str, Any]:
        box, height = ax.bbox, ax.figure.bbox.height
        ends = {"x": (box.x0, box.x1), "y": (height - box.y0, height - box.y1)}
        scales = {}
        for key, axis, limits in (("x", ax.xaxis, ax.get_xlim()), ("y", ax.yaxis, ax.get_ylim())):
            if axis.get_scale() not in ("linear", "log"):
                raise ValueError(f"{key}scale must be 'linear' or 'log', got {axis.get_scale()!r}")
            shared = (ax.get_shared_x_axes() if key == "x" else ax.get_shared_y_axes()).get_siblings(ax)
            labels = [getattr(other, f"get_{key}label")() for other in (ax, *shared)]
            scales[key] = {
                "name": to_plain(self.sheet._csv_names.get(axis) or next(filter(None, labels), key)),
                "from": [round(float(end) * UNITS, 2) for end in ends[key]],
                "to": [float(limit) for limit in limits],
                "log": axis.get_scale() == "log",
            }
        return scales


def _settings() -> dict[Any, Any]:
    """The book's style over matplotlib's own defaults, so that a reader's settings do not restyle the book."""
    return {key: value for key, value in dict.items(mpl.rcParamsDefault) if not key.startswith("backend")} | STYLE


def printed(panel: Figure, kind: str, scale: float) -> bytes:
    with mpl.rc_context(_settings()):
        panel.savefig(file := io.BytesIO(), format=kind, dpi=96 * scale, facecolor=colours.PAPER)
    return file.getvalue()


def _label(artist: Line2D | Patch) -> str:
    """Without the underscore that keeps it out of a legend. matplotlib's own stand-ins are no label."""
    label = re.sub(r"^_(child\d+$|nolegend_$)?", "", str(artist.get_label() or ""))
    return to_plain(label) or ("present state" if artist.get_gid() == "here" else "")


def _look(artist: Line2D | Patch) -> str:
    """What a reader would call an artist that has no label, or nothing if it cannot be seen."""
    if isinstance(artist, Line2D):
        kinds = {"-": "line", ":": "dotted line", "None": "dots" if artist.get_marker() != "None" else ""}
        kind, colour = kinds.get(str(artist.get_linestyle()), "dashed line"), artist.get_color()
    else:
        kind, colour = "area", artist.get_facecolor() if to_rgba(artist.get_facecolor())[3] else artist.get_edgecolor()
    name = _VARIABLES.get(to_hex(colour), "")
    return kind and f"{_SPOKEN.get(name, name)} {kind}".strip()


def _fixed_curve(line: Any, curve: dict[str, Any]) -> list[dict[str, Any]]:
    xy = line.get_xydata()
    runs = [xy[run] for run in np.ma.clump_unmasked(np.ma.masked_invalid(xy.sum(axis=1)))] if len(xy) else []
    # Short unnamed lines are leaders and guides, not data.
    if sum(map(len, runs)) < 5 and line.get_label().startswith("_"):
        return []
    stand_in = Line2D([], [], transform=line.get_transform(), drawstyle=line.get_drawstyle())
    return [{**curve, "path": Shape("fixed", stand_in, line.figure.bbox.height).encode([tuple(r.T) for r in runs])}]


def bounds(item: Sprite, margin: float = 0.0) -> tuple[float, float, float, float]:
    """Left, top, right and bottom of the room a sprite has: its chart, or on a drawing the whole panel."""
    ax: Any = item.artist.axes
    box, height = (ax.bbox if is_chart(ax) else ax.figure.bbox), ax.figure.bbox.height
    return box.x0 - margin, height - box.y1 - margin, box.x1 + margin, height - box.y0 + margin
