"""The book's figures and drawings. Those of each chapter are in book/figures/PART/CHAPTER.py."""

from stabilitybook._working import search_path
from stabilitybook.figures.printed import printed_table

__all__ = ["printed_table"]
__path__ = search_path(__name__)
