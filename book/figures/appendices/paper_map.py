"""From each section, table and figure of a paper to the page that treats it."""

import re
from html import escape

from stabilitybook.live import Block, render
from stabilitybook.papers import Paper, Place

from ._edition import in_book, is_treated, left_out, link
from ._html import Appendix, table

_ORDER = ("Preface", "Part", "Section", "Conclusion", "Footnote", "Equation", "Table", "Figure")


def paper_map(paper: Paper) -> Block:
    """The paper's sections, then its tables, then its figures, each with a link to our chapter."""
    if not is_treated(paper):
        return left_out(paper)
    pages = in_book()
    rows = [
        [escape(place.item), render(place.subject, inline=True), link(place.page)]
        for place in sorted(paper.places, key=_position)
        if place.page in pages
    ]
    return Appendix([table(f"Map of {paper.name}", ["In the paper", "Subject", "Chapter"], rows, "sb-prose sb-map")])


def _position(place: Place) -> tuple[int, str]:
    """The kind of item, then its name with the numbers padded, so that table 9 comes before table 10."""
    kind = next((n for n, word in enumerate(_ORDER) if place.item.startswith(word)), len(_ORDER))
    name = place.item.partition(" ")[2].replace("sections", "section")
    return kind, re.sub(r"\d+", lambda digits: digits[0].zfill(3), name)
