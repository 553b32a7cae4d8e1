"""The workbench as one HTML output, which brings its own scripts and styles."""

import json
from base64 import b64encode
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from stabilitybook.live import page

from ..bundle import script_of
from .description import column_of
from .examples import EXAMPLES
from .still import HEIGHT, WIDTH, still

_STATIC = Path(__file__).parent / "static"
_CAPTION = (
    "<b>The column workbench.</b> The examples are in kN and m, and any consistent units will do. "
    "Force, deflection and moment are those at the given loads, and each is drawn to its own scale. "
    "On a touch screen, rest your finger on a handle or a part before you drag it."
)


@cache
def _assets() -> tuple[str, str]:
    """The styles and the script."""
    return f"<style>{(_STATIC / 'workbench.css').read_text(encoding='utf-8')}</style>", script_of(_STATIC)


@cache
def _opening() -> tuple[str, str]:
    """The opening column as a PNG in base64, and in words."""
    column = column_of(EXAMPLES[0])
    factors = ", ".join(f"{factor:.4g}" for factor in column.load_factors(3))
    words = f"The opening example, with its axial force and three buckled shapes. Its load factors are {factors}."
    return b64encode(still(column)).decode(), words


class Workbench:
    """A column to build and change by hand. It shows itself as the last line of a notebook cell.

    Parameters
    ----------
    name : str
        Its address within the page, under which the reader's columns are also remembered. Give each workbench
        of a page its own: lower-case letters, digits and hyphens.
    """

    def __init__(self, name: str = "workbench") -> None:
        page.check_name(name)
        self.name = name

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        (styles, script), (png, words) = _assets(), _opening()
        setup = json.dumps({"key": self.name, "examples": EXAMPLES}, separators=(",", ":"))
        figure = (
            f'<figure class="sb sb-workbench tex2jax_ignore mathjax_ignore" id="{page.unique_id(self.name)}" '
            f'data-setup="{escape(setup)}" data-credit="{page.CREDIT}">'
            f'<div class="wb-app"><img src="data:image/png;base64,{png}" '
            f'width="{WIDTH}" height="{HEIGHT}" alt="{escape(words)}"></div>'
            f"<figcaption>{_CAPTION}</figcaption></figure>"
        )
        html = page.stylesheet() + styles + figure + page.scripts("number.js", "export.js") + script
        return {"text/html": html, "text/plain": words, **({} if page.building() else {"image/png": png})}
