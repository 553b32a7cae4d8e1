"""The book's terms, each with the section that explains it."""

import csv
from pathlib import Path

from stabilitybook.live import Block

from ._edition import in_book, link
from ._html import Appendix, label, table


def glossary_terms() -> Block:
    """The terms of the chapters that are in the book, in alphabetical order."""
    with Path(__file__).with_name("terms.csv").open(encoding="utf-8", newline="") as file:
        terms = sorted(csv.DictReader(file), key=lambda entry: entry["term"].casefold())
    pages = in_book()
    rows = [
        [label(entry["term"]), label(entry["meaning"]), link(entry["address"])]
        for entry in terms
        if entry["address"].partition("#")[0] in pages
    ]
    return Appendix([table("Terms", ["Term", "Meaning", "Chapter"], rows, "sb-prose sb-map sb-terms")])
