"""Which pages are in the book, for an edition with parts or chapters taken out of _toc.yml."""

from html import escape

from stabilitybook.live import Block, edition
from stabilitybook.papers import Paper

from ._html import Appendix


def in_book() -> set[str]:
    """The pages of this edition, such as `kim/two-panels`."""
    return {page.removeprefix("book/") for page in edition.pages()}


def link(address: str) -> str:
    """A link from an appendix to `kim/energy` or `kim/energy#Two-energies`, under the chapter's title."""
    page, _, anchor = address.partition("#")
    return edition.link(f"book/{page}", "book/appendices", anchor)


def is_treated(paper: Paper) -> bool:
    """Whether any of the book's pages in the paper's own part is left."""
    parts = [place.page.partition("/")[0] for place in paper.places]
    own = max(parts, key=parts.count, default="")  # A paper may also lend an item to another part.
    return not parts or bool(in_book() & {place.page for place in paper.places if place.page.startswith(own)})


def left_out(paper: Paper) -> Block:
    """What an appendix says in place of a paper's entries."""
    return Appendix([f"<p>This edition leaves out the chapters on {escape(paper.name)}.</p>"])
