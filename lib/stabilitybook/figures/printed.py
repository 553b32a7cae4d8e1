"""A paper's table with the library's values beside the printed ones."""

from collections import Counter
from collections.abc import Collection, Sequence
from html import escape
from itertools import count

from stabilitybook.live.markup import show_number, to_html, to_plain
from stabilitybook.live.text import Block, render
from stabilitybook.papers.printed import Comparison, Paper, read_printed

__all__ = ["CORNER", "difference_html", "printed_html", "printed_table", "recomputed_html"]

CORNER = "Entry"  # A screen reader needs a heading for the first column too.


def printed_table(
    paper: Paper,
    table: str | int,
    *,
    rows: Collection[str] | None = None,
    title: str | None = None,
    transpose: bool = False,
    folded: bool = False,
) -> Block:
    """A paper's table, with each number recomputed now.

    Parameters
    ----------
    paper : Paper
        Such as `stabilitybook.papers.kim.PAPER`.
    table : str or int
        One of `paper.tables`.
    rows : collection of str, optional
        The keys of the rows to show. By default, all.
    title : str, optional
        Replaces the table's own description.
    transpose : bool
        Exchange rows and columns, if the table is shown as a grid.
    folded : bool
        Hide the table behind its title until that is clicked.

    Returns
    -------
    Block
        It shows itself as the last line of a notebook cell.
    """
    entries = paper.compare(table)
    if rows is not None:
        if unknown := set(rows) - {e.row for e in entries}:
            raise ValueError(f"rows must be rows of table {table}, got {sorted(unknown)}")
        entries = [e for e in entries if e.row in rows]
    key = str(table)
    numbered = key[0].isdigit() or len(key) == 1
    title = f"{paper.name}{f', table {key}' * numbered}. {title or paper.titles.get(key, '')}"
    notes = list(dict.fromkeys(e.note for e in entries if e.note))
    n_rows, n_columns = len({e.row for e in entries}), len({e.column for e in entries})
    if min(n_rows, n_columns) > 1 and len(entries) > 0.6 * n_rows * n_columns:
        lines, key_text = _as_grid(paper, entries, notes, transpose), _GRID_KEY
    else:
        lines, key_text = _as_list(paper, entries, notes), ""
    head = "".join(f'<th scope="col">{cell}</th>' for cell in lines[0])
    body = "".join(
        f'<tr><th scope="row">{line[0]}</th>{"".join(f"<td>{cell}</td>" for cell in line[1:])}</tr>'
        for line in lines[1:]
    )
    html = (
        f'<div class="sb-scroll" tabindex="0" role="group" aria-label="{escape(to_plain(title))}">'
        f'<table class="sb-table"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
        f'<p class="sb-key">{key_text}{_tally(paper, entries)}</p>'
    )
    if notes:
        html += f'<ol type="a">{"".join(f"<li>{render(note, inline=True)}</li>" for note in notes)}</ol>'
    heading = render(title, inline=True)
    if folded:
        html = f'<details><summary class="sb-table-title">{heading}</summary>{html}</details>'
    else:
        html = f'<p class="sb-table-title">{heading}</p>{html}'
    return Block(html, "sb-printed")


_GRID_KEY = 'In each cell: the printed value and, <span class="sb-recomputed">below it, the recomputed one</span>. '


def _label(paper: Paper, key: str) -> str:
    return render(paper.labels[key], inline=True) if key in paper.labels else escape(key)


def _as_grid(paper: Paper, entries: Sequence[Comparison], notes: list[str], transpose: bool) -> list[list[str]]:
    cells = {
        (e.column, e.row) if transpose else (e.row, e.column): (
            f"{printed_html(e, notes)}<br>{recomputed_html(e)}"
            + ("" if e.verdict == "agrees" else f"<br><small>{difference_html(e)}</small>")
        )
        for e in entries
    }
    rows, columns = (list(dict.fromkeys(keys)) for keys in zip(*cells, strict=True))
    return [
        [CORNER, *(_label(paper, column) for column in columns)],
        *([_label(paper, row), *(cells.get((row, column), "") for column in columns)] for row in rows),
    ]


def _as_list(paper: Paper, entries: Sequence[Comparison], notes: list[str]) -> list[list[str]]:
    one_row = len({e.row for e in entries}) == 1 < len(entries)
    lines = [[_label(paper, entries[0].row) if one_row else CORNER, "Printed", "Recomputed", "Difference"]]
    for e in entries:
        name = ", ".join(_label(paper, key) for key in ([e.column] if one_row else [e.row, e.column]))
        lines.append(
            [name, printed_html(e, notes), recomputed_html(e), "" if e.verdict == "agrees" else difference_html(e)]
        )
    return lines if any(line[-1] for line in lines[1:]) else [line[:-1] for line in lines]


def printed_html(entry: Comparison, notes: list[str]) -> str:
    text = escape(entry.printed.replace("-", "−"))
    if entry.verdict == "differs":
        text = f"<mark>{text}</mark>"
    if not entry.note:
        return text
    laps, letter = divmod(notes.index(entry.note), 26)  # a to z, then aa, as the list of notes counts
    return f"<sup>{chr(96 + laps) if laps else ''}{chr(97 + letter)}</sup> {text}"


def recomputed_html(entry: Comparison) -> str:
    """One digit more than was printed, and never fewer than four significant ones."""
    unit = read_printed(entry.printed)[1] or 1e-3
    places = next(n for n in count() if 10.0**-n < unit / 2)
    size = abs(entry.recomputed)
    while size > 1e-9 and size * 10**places < 1000:
        places += 1
    text = show_number(entry.recomputed, ".3e" if places > 9 and size < 1e-4 else f".{places}f")
    return f'<span class="sb-recomputed">{to_html(text)}{"%" * entry.printed.endswith("%")}</span>'


def difference_html(entry: Comparison) -> str:
    if not entry.recomputed:
        return to_html(show_number(entry.difference, "+.2g"))
    percent = 100 * entry.difference / entry.recomputed
    return show_number(percent, "+.0f" if abs(percent) >= 10 else "+.2f" if abs(percent) >= 0.1 else "+.3f") + "%"


def _tally(paper: Paper, entries: Sequence[Comparison]) -> str:
    counts: Counter[str] = Counter(e.verdict for e in entries)
    phrases = {
        "agrees": "within rounding",
        "close": f"beyond rounding but within {paper.close_percent:g}%",
        "differs": "<mark>further off</mark>",
    }
    parts = [f"{counts[verdict]} {phrase}" for verdict, phrase in phrases.items() if counts[verdict]]
    errors = " A percentage is the printed value's error." if counts["agrees"] < len(entries) else ""
    return f"Printed values: {', '.join(parts)}.{errors}"
