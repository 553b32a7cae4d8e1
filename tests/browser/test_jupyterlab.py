"""Every page in a running JupyterLab, as it opens."""

import csv

import pytest
from playwright.sync_api import expect

from browser.answers import try_every_answer, wait_for_answers
from browser.moves import FIELDS, assert_shows, drag_every_handle, figure_elements, move_every_control, move_one_control
from browser.views import turn_every_view
from jupyter_lab import open_notebook, running_lab, wait_until_run
from pages import PAGES, copy_book, live_figures, results, shown
from stabilitybook.live import Exercise, Prediction

expect.set_options(timeout=60_000)
# The HTML book has every control of every page tried. Here, these chapters have, and they hold one of every kind.
EXHAUSTIVE = ("kim/two-panels", "kim/energy", "ono/curling-flange")
SOCKET = "jupyterapp.shell.currentWidget.sessionContext.session.kernel._ws"
HUNDRED_MOVES = f"""slider => {{
  const socket = Object.assign({SOCKET}, {{ sent: 0 }});
  socket.send = (message) => (socket.sent++, WebSocket.prototype.send.call(socket, message));
  for (let i = 0; i <= 100; i++) {{
    slider.value = i % 2 ? 0 : slider.max;
    slider.dispatchEvent(new Event("input"));
  }}
}}"""


@pytest.fixture(scope="session")  # since the tests of other modules come between these
def lab(browser, tmp_path_factory):
    folder = copy_book(tmp_path_factory.mktemp("notebooks"))
    with running_lab(browser, folder, tmp_path_factory.mktemp("jupyter")) as page:
        yield page


def kinds(name):
    """The kinds of thing that a reader can use on a page."""
    figures, exercises = live_figures(name), shown(name, Exercise)
    return {
        *((type(c), getattr(c, "exact", None)) for figure in figures for c in figure.controls),
        *(type(item) for figure in figures for item in (*figure.tables, *figure._renderer.scene.pictures)),
        *(("handle", type(grip.sprite)) for figure in figures for grip in figure._renderer.scene.grips),
        *(("answer with a margin", bool(part.margin)) for exercise in exercises for part in exercise.parts),
        *(("prediction of a number", bool(prediction.part)) for prediction in shown(name, Prediction)),
    }


@pytest.mark.parametrize("name", PAGES)
def test_it_fills_itself_and_its_figures_and_answer_boxes_work(lab, name):
    assert not kinds(name).difference(*map(kinds, EXHAUSTIVE)), "Let a chapter that has these be EXHAUSTIVE."
    with open_notebook(lab, f"book/{name}.ipynb") as panel:
        wait_until_run(lab)
        expect(panel.locator('[data-mime-type="application/vnd.jupyter.stderr"]')).to_have_count(0)
        for figure, element in figure_elements(panel, live_figures(name)):
            if name in EXHAUSTIVE:
                move_every_control(element, figure)
                drag_every_handle(element, figure)
                turn_every_view(element)
            else:
                move_one_control(element, figure)
        (try_every_answer if name in EXHAUSTIVE else wait_for_answers)(panel, results(name))
        expect(panel.locator("mjx-merror")).to_have_count(0)
        expect(panel.locator(".jp-OutputArea .math:not(:has(mjx-container))")).to_have_count(0)


def test_a_backlog_merges_and_frames_fetched_ahead_show_without_the_kernel(lab, browser, tmp_path):
    figure = live_figures("kim/two-panels")[0]
    q = figure.controls[0]
    with open_notebook(lab, "book/kim/two-panels.ipynb") as panel:
        wait_until_run(lab)
        element = panel.locator(".live-figure[data-ready]").first
        typed, slider = element.get_by_label("Exact value").first, element.locator(FIELDS).first
        typed.fill("-7")
        typed.press("Enter")
        expect(element.locator(".sb-status")).to_have_text("Type a number from 0 to ∞.")

        typed.fill("0.777")
        typed.press("Enter")
        with lab.expect_download() as started:
            element.get_by_role("button", name="Save HTML").click()
        started.value.save_as(tmp_path / "alone.html")
        with browser.new_context(offline=True) as context:
            (alone := context.new_page()).goto((tmp_path / "alone.html").as_uri())
            assert_shows(alone.locator("[data-ready]"), figure, {**figure.defaults, "q": 0.777})
        with lab.expect_download():
            panel.locator(".book-figure:not(.live-figure)").first.get_by_role("button", name="Save PNG").click()

        slider.evaluate(HUNDRED_MOVES)
        assert_shows(element, figure, {**figure.defaults, "q": q.values[-1]})
        assert lab.evaluate(f"{SOCKET}.sent") <= len(q.values) + 3

        slider.press("Home")
        for value in q.values[1:]:
            slider.press("ArrowRight")
            assert_shows(element, figure, {**figure.defaults, "q": value})
        lab.evaluate(f"() => {{ {SOCKET}.send = () => {{}} }}")
        slider.press("ArrowLeft")
        assert_shows(element, figure, {**figure.defaults, "q": q.values[-2]})
        with lab.expect_download() as started:
            element.get_by_role("button", name="Save CSV").click()
        with started.value.path().open(encoding="utf-8-sig") as file:
            assert {float(row["load ratio q"]) for row in csv.DictReader(file)} == {q.values[-2]}
