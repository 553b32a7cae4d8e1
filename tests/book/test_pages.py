"""What every page in the table of contents must satisfy."""

import re
import runpy

import pytest

from pages import CHAPTERS, PAGES, ROOT, live_figures, notebook, prose, shown, stored_frames
from stabilitybook.live import Exercise, LiveFigure, Slider, audit

KNOWN_CELLS = runpy.run_path(str(ROOT / "tools/known_cells.py"))


def code_cells(page, *, hidden):
    cells = [cell for cell in notebook(page).cells if cell.cell_type == "code"]
    return [cell.source for cell in cells if ("remove-input" in cell.metadata.get("tags", [])) == hidden]


@pytest.mark.parametrize("page", PAGES)
def test_notebook_is_plain_and_has_no_outputs(page):
    for cell in notebook(page).cells:
        assert not cell.get("outputs")
        assert cell.get("execution_count") is None
    text = re.sub(r"```(?!\{).*?```", "", prose(page), flags=re.S)
    assert len(re.findall(r"^# ", text, flags=re.M)) == 1
    assert not re.search(r"```\{|:::|\{(ref|eq|doc|cite|numref)\}`|\[\[\w+[:\]]", text)
    assert text.replace(r"\$", "").count("$") % 2 == 0
    for target in re.findall(r"\]\(([^):#]+\.ipynb)", " ".join(cell.source for cell in notebook(page).cells)):
        assert ((ROOT / "book" / page).parent / target).exists(), target


@pytest.mark.parametrize("page", CHAPTERS)
def test_chapter_has_a_short_cell_to_change_and_hints(page):
    (cell,) = (source for source in code_cells(page, hidden=False) if "interact" in source)
    assert len([line for line in cell.splitlines() if line.strip()]) <= 20
    assert not re.search(r"stabilitybook\.(live|figures)", cell)
    assert "**Predict" not in prose(page)  # a prediction asks the reader to commit
    assert [exercise.title for exercise in shown(page, Exercise) if not exercise.hints] == []


@pytest.mark.parametrize("page", CHAPTERS)
def test_every_cell_runs_alone_and_none_holds_a_solution(page):
    for source in code_cells(page, hidden=True) + code_cells(page, hidden=False):
        assert not KNOWN_CELLS["borrowed_names"](source), source
        assert not re.search(r"\b(Exercise|Prediction)\(", source), source


@pytest.mark.parametrize("page", PAGES)
def test_a_continuous_quantity_has_eleven_stops(page):
    sliders = [(figure.name, c) for figure in live_figures(page) for c in figure.controls if isinstance(c, Slider)]
    assert [(name, slider.name) for name, slider in sliders if slider.exact and len(slider.values) < 11] == []


@pytest.fixture(scope="session")
def site_if_built(request):
    """The site, if another test of this run has it built anyway."""
    wanted = any("site" in getattr(item, "fixturenames", ()) for item in request.session.items)
    return request.getfixturevalue("site") if wanted else None


@pytest.mark.parametrize("page", PAGES)
def test_every_state_of_every_figure_is_sound(page, site_if_built):
    """The build computes every state, and fails on an error or a warning. So its frames are audited, if it is run."""
    figures = shown(page, LiveFigure)
    stored = dict(zip(live_figures(page), stored_frames(site_if_built, page), strict=True)) if site_if_built else {}
    problems = [
        f"{figure.name}: {problem}"
        for figure in figures
        for problem in audit.problems(figure._renderer, figure.defaults, figure.may_leave, stored.get(figure, ()))
    ]
    assert not problems, "\n".join(problems)
    assert len({figure.name for figure in figures}) == len(figures)
    for figure in figures:
        assert figure.caption
        assert figure.alt
        assert figure.readouts or not figure.controls, f"{figure.name} has no read-out"
