"""Every printed number beside its recomputed value, with the verdict in words."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from html import escape
from typing import Final

from stabilitybook.figures.printed import CORNER, difference_html, printed_html, recomputed_html
from stabilitybook.live import Block, render
from stabilitybook.papers import Comparison, Paper

from ._edition import is_treated, left_out
from ._html import Appendix, label, table

VERDICTS: Final = ("agrees", "close", "differs")
_SIDE_BY_SIDE = 3  # With more columns than this, the three parts of a cell stand one below another.


@cache
def _entries(paper: Paper) -> list[Comparison]:
    return paper.compare()


def tally(*papers: Paper) -> Block:
    """How many numbers of each paper agree, are close and differ."""
    papers = tuple(filter(is_treated, papers))

    def counts(entries: Sequence[Comparison]) -> list[str]:
        found = Counter(entry.verdict for entry in entries)
        return [str(len(entries)), *(str(found[verdict]) for verdict in VERDICTS)]

    rows = [[escape(paper.name), *counts(_entries(paper))] for paper in papers]
    rows.append(["All", *counts([entry for paper in papers for entry in _entries(paper)])])
    return Appendix([table("Verdicts by paper", ["Paper", "Numbers", "Agree", "Close", "Differ"], rows)])


def every_number(paper: Paper) -> Block:
    """All the tables of a paper, each followed by its notes."""
    if not is_treated(paper):
        return left_out(paper)
    return Appendix((_section(paper, key) for key in sorted(paper.tables, key=_rank)), "sb-printed")


def _rank(key: str) -> float:
    """Lettered tables, then numbered ones, then the numbers that stand in the text."""
    number = re.match(r"\d+", key)
    return int(number[0]) if number else 0 if len(key) == 1 else math.inf


def _section(paper: Paper, key: str) -> str:
    entries = [entry for entry in _entries(paper) if entry.table == key]
    notes = list(dict.fromkeys(entry.note for entry in entries if entry.note))
    title = f"Table {key}. " * (key[0].isdigit() or len(key) == 1) + paper.titles[key]
    name = f"{paper.name}, table {key}"
    rows, columns = list(dict.fromkeys(e.row for e in entries)), list(dict.fromkeys(e.column for e in entries))

    def heading(key: str) -> str:
        return label(paper.labels[key]) if key in paper.labels else escape(key)

    if min(len(rows), len(columns)) > 1 and len(entries) > 0.6 * len(rows) * len(columns):
        cells = {(e.row, e.column): " ".join(_parts(e, notes)) for e in entries}
        if len(columns) > len(rows):  # The longer side runs down the page.
            rows, columns, cells = columns, rows, {(b, a): cell for (a, b), cell in cells.items()}
        lines = [[heading(row), *(cells.get((row, column), "") for column in columns)] for row in rows]
        html = table(
            name,
            [CORNER, *map(heading, columns)],
            lines,
            "sb-stacked" if len(columns) > _SIDE_BY_SIDE else "sb-abreast",
        )
    else:
        shared = len(rows) == 1
        lines = [
            [", ".join(map(heading, [e.column] if shared else [e.row, e.column])), *_parts(e, notes)] for e in entries
        ]
        html = table(name, [heading(rows[0]) if shared else CORNER, "Printed", "Recomputed", "Verdict"], lines)
    if notes:
        html += '\n<ol type="a">' + "\n".join(f"<li>{render(note, inline=True)}</li>" for note in notes) + "</ol>"
    return f'<div class="sb-numbers"><h3>{label(title)}</h3>\n{html}</div>'


def _parts(entry: Comparison, notes: list[str]) -> list[str]:
    error = f"<br> {difference_html(entry)}" if entry.verdict == "differs" else ""
    return [
        f"<span>{printed_html(entry, notes)}</span>",
        recomputed_html(entry),
        f"<small>{entry.verdict}{error}</small>",
    ]
