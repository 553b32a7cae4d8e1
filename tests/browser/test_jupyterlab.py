"""Every page in a running JupyterLab."""

import csv
import re

import pytest
from playwright.sync_api import expect

from browser.moves import assert_shows, move_every_control
from jupyter_lab import run_notebook, running_lab
from pages import PAGES, copy_book, live_figures, shown
from stabilitybook.columns import two_panel_mu
from stabilitybook.live import Exercise
from stabilitybook.live.markup import to_html

expect.set_options(timeout=30_000)
SILENCE = "() => { jupyterapp.shell.currentWidget.sessionContext.session.kernel._ws.send = () => {} }"


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    folder = copy_book(tmp_path_factory.mktemp("notebooks"))
    with running_lab(browser, folder, tmp_path_factory.mktemp("jupyter")) as page:
        yield page


@pytest.mark.parametrize("name", PAGES)
def test_every_control_and_answer_box_works(lab, name):
    figures = live_figures(name)
    numeric = [exercise for exercise in shown(name, Exercise) if exercise.answer is not None]
    with run_notebook(lab, f"book/{name}.ipynb") as panel:
        expect(panel.locator('[data-mime-type="application/vnd.jupyter.stderr"]')).to_have_count(0)
        expect(panel.locator(".live-figure[data-ready]")).to_have_count(len(figures))
        for figure, box in zip(figures, panel.locator(".sb-lab").all(), strict=True):
            fields, reset = box.locator(".noUi-handle, select"), box.get_by_role("button", name="Reset")
            scripts = sum(len(re.findall("<su[bp]>", to_html(control.label))) for control in figure.controls)
            expect(box.locator(".widget-label :is(.sb-sub, .sb-sup)")).to_have_count(scripts)
            move_every_control(box.locator(".live-figure"), fields, reset, figure)
        expect(panel.locator(".sb-answer[data-ready]")).to_have_count(len(numeric))
        for exercise, box in zip(numeric, panel.locator(".sb-answer").all(), strict=True):
            box.locator("input").fill(f"{exercise.answer:.8g}")
            box.locator("input").press("Enter")
            expect(box).to_have_attribute("data-verdict", "right")
        expect(panel.locator("mjx-merror")).to_have_count(0)
        expect(panel.locator(".jp-OutputArea .math:not(:has(mjx-container))")).to_have_count(0)


def test_typed_values_and_a_fast_drag(lab):
    figure = live_figures("kim/two-panels")[0]
    with run_notebook(lab, "book/kim/two-panels.ipynb") as panel:
        box = panel.locator(".sb-lab").first
        mu, typed = box.locator('[data-name="mu"]'), box.locator("input[type=text]").first
        typed.fill("")
        typed.press_sequentially("1.2345")
        typed.press("Enter")
        expect(mu).to_have_text(f"{two_panel_mu(1.2345, 0.5):.4f}")

        typed.fill("<b>-7</b>")
        typed.press("Enter")
        expect(box).to_contain_text("Type a number from 0 to ∞")
        expect(typed).to_have_value("1.2345")

        # A hundred changes at once must merge into a few requests to the kernel, and end on the last.
        mu.evaluate("e => { e.changes = 0; new MutationObserver(() => e.changes++).observe(e, {childList: true}) }")
        box.locator(".noUi-target").first.evaluate(
            """slider => { for (let i = 0; i <= 100; i++) slider.querySelector(".noUi-handle")
                .dispatchEvent(new KeyboardEvent("keydown", {key: i % 2 ? "Home" : "End", bubbles: true})) }"""
        )
        expect(typed).to_have_value(re.compile("∞"))
        assert_shows(box.locator(".live-figure"), figure, {"q": float("inf"), "c": 0.5, "r": 1})
        assert mu.evaluate("e => e.changes") <= 3


def test_no_key_press_is_lost_at_any_pace(lab):
    figure = live_figures("kim/two-panels")[0]
    q = figure.controls[0]
    with run_notebook(lab, "book/kim/two-panels.ipynb") as panel:
        box = panel.locator(".sb-lab").first
        expect(box.locator(".live-figure[data-ready]")).to_be_visible()
        box.locator(".noUi-handle").first.focus()
        for n, pause in enumerate((0, 5, 10, 20, 30, 45, 70, 120)):
            for _ in range(7):
                lab.keyboard.press(("ArrowRight", "ArrowLeft")[n % 2], delay=pause)
            value = q.values[q.values.index(q.default) + (7, 0)[n % 2]]
            expect(box.locator("input[type=text]").first).to_have_value(q._show(value))  # which the kernel fills
            assert_shows(box.locator(".live-figure"), figure, {**figure.defaults, "q": value})


def test_a_step_shows_and_saves_its_own_state_before_the_kernel_answers(lab):
    figure = live_figures("kim/two-panels")[0]
    q = figure.controls[0]
    value = q.values[q.values.index(q.default) + 1]
    with run_notebook(lab, "book/kim/two-panels.ipynb") as panel:
        box = panel.locator(".sb-lab").first
        expect(box.locator(".live-figure[data-ready]")).to_be_visible()
        lab.evaluate(SILENCE)
        box.locator(".noUi-handle").first.press("ArrowRight")
        assert_shows(box.locator(".live-figure"), figure, {**figure.defaults, "q": value})
        with lab.expect_download() as started:
            box.get_by_role("button", name="Save CSV").click()
        assert box.locator("input[type=text]").first.input_value() == "1"  # so the kernel has not answered
        with started.value.path().open(encoding="utf-8-sig") as file:
            assert {float(row["q"]) for row in csv.DictReader(file)} == {value}
