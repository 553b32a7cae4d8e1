"""A figure as a file of its own: a picture, or a page that stays live. In a browser, see `static/export.js`."""

import copy
import io
import re
import textwrap
from base64 import b64encode
from dataclasses import replace
from html import escape

from matplotlib.figure import Figure
from PIL import Image

from stabilitybook.live.colours import INK, PAPER
from stabilitybook.live.controls import Control, Slider
from stabilitybook.live.html import Markup
from stabilitybook.live.markup import to_plain
from stabilitybook.live.page import asset, css
from stabilitybook.live.renderer import MESSAGE, Frame, State
from stabilitybook.live.scene import PNG_SCALE, printed

_SCRIPTS = "_base touch number curves export figure fit view page"
_SCALE = 3  # pixels of a PNG file to one CSS pixel
# In a frame it stays light, since the page round it may know no other theme.
_DARK = """if (self === top && matchMedia("(prefers-color-scheme: dark)").matches) {
  document.documentElement.dataset.theme = "dark";
}"""
_STYLE = """html[data-theme="dark"] { color-scheme: dark; }
body { margin: 0; background: var(--sb-paper); font: 16px/1.4 system-ui, sans-serif; }
main { max-width: 860px; margin: 0 auto; padding: 0 0.5em; }
figure.sb.sb.sb { margin-block: 0; border: 0; }
.sb-credit { margin: 0.4em 1.5em; color: var(--sb-muted); font-size: 0.75em; }
[data-action="link"], [data-action="html"] { display: none; }"""


def page_frame() -> tuple[str, str, str]:
    """What goes before a saved page's title, between that and its figure, and after the figure."""
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><meta name="stabilitybook-figure" content="1">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"><title>',
        f'</title><style>{css("view.css")}{_STYLE}</style><script>{_DARK}</script></head>\n<body class="sb"><main>',
        f"</main><script>{''.join(asset(f'{name}.js') for name in _SCRIPTS.split())}</script></body></html>\n",
    )


def _with_stop(control: Control, value: float) -> Control:
    """A page holds only a slider's stops, so the present value becomes one."""
    if not isinstance(control, Slider) or value in control.values:
        return control
    wider = copy.copy(control)
    wider.values = tuple(sorted((*control.values, value)))
    vars(wider)["_digits"] = control._digits  # which gives it in full, so that it does not read like its neighbour
    return wider


def html(markup: Markup, state: State) -> bytes:
    controls = tuple(_with_stop(control, state[control.name]) for control in markup.renderer.controls)
    figure = replace(markup, renderer=replace(markup.renderer, controls=controls), number="").for_book(state)
    start, middle, end = page_frame()
    credit = f'<p class="sb-credit">{escape(markup.credit)}</p>'
    return f"{start}{escape(markup.renderer.name)}{middle}{figure}{credit}{end}".encode()


def _notes(markup: Markup, state: State, values: Frame, width: float, kind: str) -> bytes:
    """The controls' values, any message and the credit, to go under a picture that is `width` points wide."""
    notes = [to_plain(f"{c.label}: {c._show(state[c.name])}") for c in markup.renderer.controls]
    notes += [to_plain(values.get(MESSAGE, "")), markup.credit]
    lines = [line for note in notes for line in textwrap.wrap(note, int(width / 4.2))]
    height = 10 * len(lines) + 6
    figure = Figure(figsize=(width / 72, height / 72))
    for n, line in enumerate(reversed(lines)):
        figure.text(4 / width, (6 + 10 * n) / height, line, size=7, color=INK, parse_math=False)
    return printed(figure, kind, _SCALE)


def png(markup: Markup, state: State) -> bytes:
    values = markup.renderer.values(state)
    above = markup.renderer.scene.image(values, _SCALE)
    below = Image.open(io.BytesIO(_notes(markup, state, values, 0.75 * above.width / _SCALE, "tiff")))
    whole = Image.new("RGB", (above.width, above.height + below.height), PAPER)
    whole.paste(above)
    whole.paste(below, (0, above.height))
    whole.save(file := io.BytesIO(), "png", dpi=(96 * _SCALE, 96 * _SCALE))
    return file.getvalue()


def _placed(content: bytes, prefix: str, x: float, y: float) -> tuple[str, float, float]:
    """matplotlib's SVG, or a view's PNG, as an element at (x, y), with its width and height in points."""
    if content.startswith(b"\x89PNG"):
        width, height = (0.75 * side / PNG_SCALE for side in Image.open(io.BytesIO(content)).size)
        address = f"data:image/png;base64,{b64encode(content).decode()}"
        body = f'<image width="{width}" height="{height}" xlink:href="{address}"/>'
    else:
        head, _, body = content.decode().rpartition("</svg>")[0].partition("</metadata>")
        width, height = map(float, re.findall(r'viewBox="0 0 (\S+) (\S+)"', head)[0])
        body = re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{prefix}-", body)
    return f'<g transform="translate({x:g} {y:g})">{body}</g>', width, height


def svg(markup: Markup, state: State) -> bytes:
    values, body, right, bottom = markup.renderer.values(state), "", 0.0, 0.0
    for n, panel in enumerate(markup.renderer.scene.panel_files(values, "svg", _SCALE)):
        element, width, height = _placed(panel, f"panel{n}", right, 0)
        body, right, bottom = body + element, right + width, max(bottom, height)
    notes, _, height = _placed(_notes(markup, state, values, right, "svg"), "notes", 0, bottom)
    bottom += height
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'width="{right:g}pt" height="{bottom:g}pt" viewBox="0 0 {right:g} {bottom:g}">'
        f"<title>{escape(to_plain(markup.alt))}</title><desc>{escape(markup.credit)}</desc>"
        f'<rect width="{right:g}" height="{bottom:g}" fill="{PAPER}"/>{body}{notes}</svg>'
    ).encode()


WRITERS = {".html": html, ".png": png, ".svg": svg}
