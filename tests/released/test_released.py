"""What readers kept from version 1.0 still works. `pages.json` has each page's code cells, and its figures' stops."""

import json
import re
from pathlib import Path

import pytest

from pages import PAGES, live_figures, run_cells
from stabilitybook.live import LiveFigure

RELEASED = json.loads(Path(__file__).with_name("pages.json").read_text(encoding="utf-8"))
# The changelog's upgrade step, for the cells of these pages that leave open how their flanges are held.
FLANGED = {"ono/three-stresses", "ono/curling-flange", "ono/frame-knee", "ono/limits"}
FLANGES = re.compile(r"(CurvedSection\([^()\[]*(?:layers=layers|\[(?:\([^()]*\),? ?){3}\]))\)")


def stops(figure):
    return {control.name: [control._key(value) for value in control.values] for control in figure.controls}


@pytest.mark.parametrize("page", RELEASED)
def test_a_released_notebook_runs(page):
    cells = RELEASED[page]["cells"]
    if page in FLANGED:
        with pytest.raises(ValueError, match="flanges="):
            run_cells(cells, page)
        cells = [FLANGES.sub(r'\1, flanges="stiffened")', cell) for cell in cells]
    figures = [value for value in run_cells(cells, page) if isinstance(value, LiveFigure)]
    assert [figure.name for figure in figures if figure.controls] == list(RELEASED[page]["figures"])


@pytest.mark.parametrize("page", RELEASED)
def test_a_released_link_finds_its_page_figure_and_state(page):
    assert page in PAGES
    now = {figure.name: stops(figure) for figure in live_figures(page)}
    lost = [
        f"{name}.{control}={key}"
        for name, controls in RELEASED[page]["figures"].items()
        for control, keys in controls.items()
        for key in keys
        if key not in now.get(name, {}).get(control, [])
    ]
    assert lost == []
