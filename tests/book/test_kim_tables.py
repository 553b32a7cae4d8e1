"""Part I shows all of Kim's printed numbers."""

from pages import PAGES, notebook
from stabilitybook import figures
from stabilitybook.papers.kim import PAPER


def test_part_one_shows_every_printed_number(monkeypatch):
    shown = set()

    def record(_, table, rows=None, **__):
        shown.update((e.table, e.row, e.column) for e in PAPER.compare(table) if not rows or e.row in rows)

    monkeypatch.setattr(figures, "printed_table", record)
    for page in PAGES:
        for cell in notebook(page).cells if page.startswith("kim/") else ():
            if cell.cell_type == "code" and "printed_table(" in cell.source:
                exec(cell.source, {"printed_table": record, "PAPER": PAPER})
    assert shown == {(e.table, e.row, e.column) for e in PAPER.compare()}
