"""A figure's markup, the same for the HTML book and for a notebook. `static/figure.js` brings it to life."""

import json
import math
from base64 import b64encode
from dataclasses import dataclass
from html import escape
from typing import Any

from matplotlib.figure import Figure

from stabilitybook.live.controls import Control, Slider
from stabilitybook.live.markup import to_html, to_plain
from stabilitybook.live.page import CREDIT, building, scripts, stylesheet, unique_id
from stabilitybook.live.renderer import MESSAGE, Renderer, State
from stabilitybook.live.scene import size

_TOOLS = {"reset": "Reset", "link": "Copy link"} | {
    kind: f"Save {kind.upper()}" for kind in ("csv", "png", "svg", "html")
}
_OTHER = "Made with stabilitybook, whose code is under the MIT licence and whose book is under CC BY 4.0."
_NEEDS_KERNEL = '<p class="sb-note">This is a picture. Run its cell to move it.</p>'
# What live.css gives each part on a screen of 390 × 660, in pixels. The site's header has been taken off.
_PHONE = {"width": 366, "height": 610, "control": 37, "three read-outs": 46, "picture": 260}


@dataclass(frozen=True)
class Markup:
    """One figure, in the form that each place needs."""

    renderer: Renderer
    caption: str
    alt: str
    number: str = ""  # HTML, to go before the caption

    @property
    def credit(self) -> str:
        """For a copy that leaves the page. A reader's own figure is not ours to license."""
        draw = self.renderer.draw
        return CREDIT if str(getattr(draw, "func", draw).__module__).startswith("stabilitybook.") else _OTHER

    def for_book(self, state: State) -> str:
        """With every frame stored in the page."""
        controls = self.renderer.controls
        if not controls:
            return self._figure(state)
        grid = f'<script type="application/octet-stream" class="sb-grid">{self.renderer.grid()}</script>'
        return self._figure({c.name: c._nearest_stop(state[c.name]) for c in controls}, list(_TOOLS), extra=grid)

    def for_widget(self, state: State) -> str:
        return self._styles() + self._figure(state, [tool for tool in _TOOLS if tool != "link"])

    def bundle(self, state: State) -> dict[str, str]:
        """A notebook's output, for wherever there is no widget. An untrusted notebook shows PNG, but not SVG."""
        png, image = self._png(state)
        html = self._figure(state, image=image, extra=_NEEDS_KERNEL if self.renderer.controls else "")
        html += "" if self.renderer.controls else scripts("export.js")
        return {"text/plain": self.alt, "text/html": self._styles() + html, "image/png": png}

    def sketch(self, state: State) -> str:
        panels = self._panels(unique_id(f"sketch-{self.renderer.name}"), self.renderer.frame(state), "img")
        return panels if building() else panels + self._png(state)[1]

    def _styles(self) -> str:
        return stylesheet(*{f"{picture.painter}.css" for picture in self.renderer.scene.pictures})

    def _png(self, state: State) -> tuple[str, str]:
        data, width = self.renderer.scene.png(self.renderer.values(state))
        png, alt = b64encode(data).decode(), escape(to_plain(self.alt))
        return png, f'<img class="sb-still" src="data:image/png;base64,{png}" width="{width}" alt="{alt}">'

    def _panels(self, uid: str, frame: dict[str, Any], role: str) -> str:
        return (
            f'<div class="sb-panels" role="{role}" aria-label="{escape(to_plain(self.alt))}" '
            f'style="--phone:{100 * phone_scale(self.renderer) / _PHONE["width"]:.4f}%">'
            f"{self.renderer.scene.markup(uid, frame)}</div>"
        )

    def _figure(self, state: State, tools: list[str] | None = None, *, image: str = "", extra: str = "") -> str:
        """With `tools` it is live. Without, it shows one state and says which."""
        figure, frame = self.renderer, self.renderer.frame(state)
        uid = unique_id(f"figure-{figure.name}")
        kind = "live-figure" if tools else "live-figure book-figure" if figure.controls else "book-figure"
        interactive = tools or figure.scene.pictures
        panels = "" if image and figure.controls else self._panels(uid, frame, "group" if interactive else "img")
        controls = "".join(
            _control(c, state[c.name], f"{uid}-control-{n}", bool(tools)) for n, c in enumerate(figure.controls)
        )
        readouts = "".join(
            f'<div><dt>{to_html(r.label)}</dt><dd data-name="{escape(r.name)}">{frame[r.name]}</dd></div>'
            for r in figure.readouts
        )
        tables = "".join(
            f'<div class="sb-scroll" tabindex="0" role="group" aria-label="{escape(to_plain(t.title))}">'
            f'<table class="sb-table"><caption>{to_html(t.title)}</caption><thead><tr>'
            + "".join(f'<th scope="col">{to_html(c)}</th>' if c else "<td></td>" for c in t.columns)
            + f'</tr></thead><tbody data-name="{escape(t.name)}">{frame[t.name]}</tbody></table></div>'
            for t in figure.tables
        )
        return (
            f'<figure class="sb {kind} tex2jax_ignore mathjax_ignore" id="{uid}" '
            f'data-figure="{figure.name}" data-credit="{self.credit}">{panels}{image}'
            + (f'<div class="sb-controls">{controls}</div>' if controls else "")
            + f'<div class="sb-message" role="status" data-name="{MESSAGE}">{frame[MESSAGE]}</div>'
            + ('<div class="sb-status" role="status"></div>' if tools else "")
            + (f'<dl class="sb-readouts">{readouts}</dl>' if readouts else "")
            + f"{tables}{self._tools(state, tools) if tools else ''}{extra}"
            + f"<figcaption>{self.number}{to_html(self.caption)}</figcaption></figure>"
        )

    def _tools(self, state: State, tools: list[str]) -> str:
        curves = self.renderer.scene.curves()
        buttons = "".join(
            f'<button type="button" data-action="{tool}"{" hidden" * (tool == "csv" and not curves)}>'
            f"{_TOOLS[tool]}</button>"
            for tool in tools
        )
        controls = [
            {"name": c.name, "label": to_plain(c.label), "opening": c._key(state[c.name])}
            | {"keys": [c._key(v) for v in c.values]}
            | ({"digits": [_typed(c, v) for v in c.values], "unit": to_plain(c.unit)} if isinstance(c, Slider) else {})
            | {"exact": isinstance(c, Slider) and c.exact, "shown": [to_html(c._show(v)) for v in c.values]}
            for c in self.renderer.controls
        ]
        about = {"curves": curves, "controls": controls}
        text = json.dumps(about, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c")
        return f'<div class="sb-tools">{buttons}</div><script type="application/json" class="sb-about">{text}</script>'


def _typed(slider: Slider, value: float) -> str:
    return to_plain(slider._digits(value).replace("×10^", "e"))


def _control(control: Control, value: Any, uid: str, live: bool) -> str:
    label, shown = to_html(control.label), f'<span class="sb-value">{to_html(control._show(value))}</span>'
    if not live:
        return f'<div class="sb-control"><span>{label}</span> {shown}</div>'
    # The controls stay disabled until the script has frames to show.
    index, waiting = control.values.index(control._nearest_stop(value)), 'autocomplete="off" disabled'
    if isinstance(control, Slider):
        beside = f'aria-describedby="{uid}-label"'
        fields = (
            f'<input type="range" id="{uid}" min="0" max="{len(control.values) - 1}" value="{index}" {waiting}>'
            f'<span class="sb-typed"><input type="text" aria-label="Exact value" {beside} maxlength="80" '
            f'value="{escape(_typed(control, value))}" spellcheck="false" {waiting}>{to_html(control.unit)}</span>'
            f'<button type="button" class="sb-play" aria-label="Play" aria-pressed="false" {beside} disabled></button>'
        )
    else:
        options = "".join(
            f'<option value="{n}"{" selected" * (n == index)}>{escape(to_plain(text))}</option>'
            for n, text in enumerate(control.labels)
        )
        fields = f'<select id="{uid}" {waiting}>{options}</select>'
    return f'<div class="sb-control"><label for="{uid}" id="{uid}-label">{label}</label>{fields}{shown}</div>'


def phone_scale(figure: Renderer) -> float:
    """The largest scale at which the panels, wrapped into rows, share one phone screen with what moves them.

    It is an estimate, for the audit and for a notebook. In the HTML book `static/fit.js` measures the real screen.
    """
    panels = figure.scene.sheet._all
    sizes = [[4 / 3 * side for side in size(panel)] for panel in panels if isinstance(panel, Figure)]
    room = _PHONE["height"] - _PHONE["control"] * len(figure.controls) - _PHONE["picture"] * (len(panels) - len(sizes))
    room -= _PHONE["three read-outs"] * math.ceil(len(figure.readouts) / 3)
    for scale in (n / 100 for n in range(105, 30, -1)):
        rows, left = [], 0.0
        for width, height in sizes:
            if scale * width + 1 > left:
                rows.append(0.0)
                left = _PHONE["width"]
            rows[-1], left = max(rows[-1], scale * height), left - scale * width
        if all(scale * width <= _PHONE["width"] for width, _ in sizes) and (sum(rows) <= room or not figure.controls):
            break
    return scale
