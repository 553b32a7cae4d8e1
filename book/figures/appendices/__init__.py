"""The generated appendices. Each function returns HTML that shows itself as the last line of a notebook cell."""

from .api import api_index, api_reference
from .corrections import correction_list
from .glossary import glossary_terms
from .notation import clashing_letters
from .paper_map import paper_map
from .printed_numbers import every_number, tally

__all__ = [
    "api_index",
    "api_reference",
    "clashing_letters",
    "correction_list",
    "every_number",
    "glossary_terms",
    "paper_map",
    "tally",
]
