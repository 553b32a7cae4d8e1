"""Jupyter can fill every page, and the README claims no more than there is."""

import re

from pages import CHAPTERS, PAGES, ROOT, live_figures, notebook, shown
from stabilitybook.jupyter import recognise
from stabilitybook.live import Exercise


def test_jupyter_knows_every_cell():
    code = {page: [cell.source for cell in notebook(page).cells if cell.cell_type == "code"] for page in PAGES}
    assert not [page for page in PAGES if "-" in recognise(code[page])], "run python tools/known_cells.py"


def test_the_readmes_counts():
    figures = [figure for page in CHAPTERS for figure in live_figures(page)]
    exercises = [exercise for page in CHAPTERS for exercise in shown(page, Exercise)]
    readme = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    said = re.search(r"(\d+) chapters, with over (\d+) live figures and over (\d+) exercises", readme)
    assert int(said[1]) <= len(CHAPTERS)
    assert int(said[2]) < len(figures)
    assert int(said[3]) < len(exercises)
