"""Southwell's plot as one HTML output, which brings its own script."""

from html import escape
from pathlib import Path
from typing import Any

from scipy.optimize import curve_fit

from stabilitybook.live import Drawing, Sheet, page
from stabilitybook.live.colours import BLUE, ORANGE

from ..bundle import script_of
from .bench import simulated_readings

_STATIC = Path(__file__).parent / "static"
_CAPTION = (
    "<b>Southwell's plot.</b> The line is fitted to the solid orange dots. Rings are the rest of the rising branch, "
    "and small grey dots are unloading, dips and other loadings."
)


def _still() -> Drawing:
    """For paper, and wherever scripts do not run."""
    P, reading = simulated_readings()
    (critical, bow, zero), _ = curve_fit(lambda P, P_cr, a, zero: zero + a * P / (P_cr - P), P, reading, (6, 1, 0))
    deflection = reading - zero

    def draw(sheet: Sheet) -> None:
        ax = sheet.chart(r"$\delta$ (mm)", r"$\delta/P$ (mm/N)", (0, 18), (0, 3.5))
        ax.plot([0, 18], [bow / critical, (bow + 18) / critical], color=BLUE)
        ax.plot(deflection, deflection / P, "o", color=ORANGE)
        ax.text(0.7, 3.1, f"a simulated example: $P_{{cr}}$ = {critical:.2f} N")

    return Drawing("southwell", draw, caption="", alt="An example of Southwell's plot: dots on a straight line.")


class SouthwellPlot:
    """A box for the readings of a test, with their plot. It shows itself as the last line of a notebook cell."""

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        sample = "Load (N)\tDeflection (mm)\n" + "\n".join(map("{:g}\t{:g}".format, *simulated_readings()))
        still = _still()
        figure = (
            f'<figure class="sb sb-southwell tex2jax_ignore mathjax_ignore" id="{page.unique_id("southwell")}" '
            f'data-sample="{escape(sample)}"><div class="lab-app">{still.picture_html()}</div>'
            f"<figcaption>{_CAPTION}</figcaption></figure>"
        )
        styles = f"{page.stylesheet()}<style>{(_STATIC / 'southwell.css').read_text(encoding='utf-8')}</style>"
        shared = page.scripts("touch.js", "number.js", "export.js")
        html = styles + figure + shared + script_of(_STATIC)
        return {"text/html": html, "text/plain": still.alt}
