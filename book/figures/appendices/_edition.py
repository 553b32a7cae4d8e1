"""Which pages are in the book, for an edition with parts or chapters taken out of _toc.yml."""

import os
from html import escape

from stabilitybook.live import Block
from stabilitybook.papers import Paper

from ._html import Appendix


def in_book(page: str) -> bool:
    """Whether a page such as `kim/two-panels` is in the book that is being built. Outside a build, all are."""
    listed = os.environ.get("STABILITYBOOK_PAGES")
    return not listed or any(f"/{name}".endswith(f"/{page}") for name in listed.split("\n"))


def is_treated(paper: Paper) -> bool:
    """Whether any of the book's pages in the paper's own part is left."""
    parts = [place.page.partition("/")[0] for place in paper.places]
    own = max(parts, key=parts.count, default="")  # A paper may also lend an item to another part.
    return not parts or any(in_book(place.page) for place in paper.places if place.page.startswith(own))


def left_out(paper: Paper) -> Block:
    """What an appendix says in place of a paper's entries."""
    return Appendix([f"<p>This edition leaves out the chapters on {escape(paper.name)}.</p>"])
