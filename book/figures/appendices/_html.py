"""The pieces of HTML that the appendices share."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from html import escape
from pathlib import Path

from stabilitybook.live import Block, render

_STYLE = Path(__file__).with_name("appendices.css")
_SYMBOLS = {
    **{"alpha": "α", "beta": "β", "theta": "θ", "mu": "μ", "nu": "ν", "pi": "π", "sigma": "σ", "tau": "τ"},
    **{"kappa": "κ", "varphi": "φ", "psi": "ψ", "infty": "∞", "lvert": "|", "rvert": "|"},
}
_SIGNS = str.maketrans({"-": "−", "'": "′", "=": "\u00a0=\u00a0"})


class Appendix(Block):
    """A `Block` that brings the appendices' own styles with it."""

    def __init__(self, parts: Iterable[str], kind: str = "") -> None:
        super().__init__("\n".join(parts), f"sb-appendix {kind}".strip())

    def _repr_html_(self) -> str:
        return f"<style>{_STYLE.read_text(encoding='utf-8')}</style>{super()._repr_html_()}"


def table(name: str, head: Sequence[str], rows: Iterable[Sequence[str]], kind: str = "") -> str:
    """A table whose rows start with their headings. `name` is text, and the cells are HTML."""
    top = " ".join(f'<th scope="col">{cell}</th>' for cell in head)
    body = "\n".join(
        f'<tr><th scope="row">{first}</th> {" ".join(f"<td>{cell}</td>" for cell in rest)}</tr>'
        for first, *rest in rows
    )
    return (
        f'<div class="sb-scroll" tabindex="0" role="group" aria-label="{escape(name)}">'
        f'<table class="sb-table {kind}"><thead><tr>{top}</tr></thead>\n<tbody>{body}</tbody></table></div>'
    )


def _simple_formula(tex: str) -> str | None:
    """Letters, scripts and square roots as plain HTML, or None for anything that needs typesetting."""
    text = re.sub(r"\\sqrt\{(\\?[a-z]+)\}", lambda m: f"√({m[1]})" if m[1][1:] and m[1].isalpha() else f"√{m[1]}", tex)
    text = re.sub(r"\\([a-z]+)", lambda m: _SYMBOLS.get(m[1], m[0]), text.replace(r"^\circ", "°"))
    if re.search(r"[\\<>&]", text):
        return None
    text = re.sub(r"([_^])(\w)", r"\1{\2}", text.replace(" ", "").translate(_SIGNS))
    html = re.sub(r"[A-Za-zα-ω]+", r"<var>\g<0></var>", text)
    html = re.sub(r"([_^])\{([^{}]*)\}", lambda m: "<{0}>{1}</{0}>".format("sub" if m[1] == "_" else "sup", m[2]), html)
    return None if re.search(r"[_^{}]", html) else f'<span class="sb-nowrap">{html}</span>'


@cache
def label(source: str) -> str:
    """Markdown as HTML, sparing MathJax the simple formulas: it would take seconds over a page of table headings."""

    def plain(formula: re.Match[str]) -> str:
        return _simple_formula(formula[1]) or formula[0]

    return re.sub(
        r'<span class="math">\\\(([^<]*)\\\)</span>', plain, render(source, inline=True).replace("&#x27;", "'")
    )
