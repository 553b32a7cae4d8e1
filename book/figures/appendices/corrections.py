"""Every corrected equation of a paper, with its evidence."""

from stabilitybook.live import Block, render
from stabilitybook.papers import Correction, Paper

from ._edition import is_treated, left_out
from ._html import Appendix

_KINDS = {
    "garbled": "garbled",
    "reasoning": "an error",
    "approximation": "an approximation",
    "differs": "our result differs",
}


def correction_list(paper: Paper) -> Block:
    """The corrections in the paper's order. They are not counted, since a count would mostly measure our copy."""
    if not is_treated(paper):
        return left_out(paper)
    return Appendix(map(_entry, paper.corrections))


def _entry(correction: Correction) -> str:
    parts = {"Our copy": correction.our_copy, "We use": correction.corrected, "Evidence": correction.evidence}
    kind = _KINDS[correction.kind]
    if correction.kind == "reasoning":
        kind = f"<mark>{kind}</mark>"
    heading = f"<h3>{render(correction.equation, inline=True)} <small>{kind}</small></h3>"
    body = "".join(render(f"**{name}:** {text}") for name, text in parts.items())
    return f'<div class="sb-item sb-correction">{heading}\n{body}</div>'
