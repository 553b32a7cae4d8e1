"""The built book in a lecture hall, from file:// with the network blocked: slides, and a figure for a course page."""

import pytest
from playwright.sync_api import expect

from browser.access import serious_findings
from browser.moves import assert_shows, drag_every_handle, move_every_control
from browser.screens import PHONE
from browser.views import changes, drag, look, returns, turn_every_view
from pages import CHAPTERS, live_figures, shown
from stabilitybook.live import LiveFigure, Prediction
from stabilitybook.publish.browser import load

HALL = {"width": 1920, "height": 1080}
SLIDE = ".sb-slide > *"
# The slide's id, how far it overflows, how much of the screen it takes, and what else is in sight.
LOOK = """async () => {
  const area = document.querySelector(".sb-slide"), slide = area.firstChild;
  do await new Promise(requestAnimationFrame); while (slide.matches(".live-figure:not([data-ready])"));
  const boxes = [...slide.querySelectorAll(".sb-panels > *")].map((panel) => panel.getBoundingClientRect());
  const span = (from, to) => Math.max(...boxes.map((box) => box[to])) - Math.min(...boxes.map((box) => box[from]));
  return {
    id: slide.id,
    over: Math.max(area.scrollHeight - area.clientHeight, area.scrollWidth - area.clientWidth),
    share: boxes.length ? Math.max(span("left", "right") / innerWidth, span("top", "bottom") / innerHeight) : 1,
    type: parseFloat(getComputedStyle(slide).fontSize),
    prose: [...document.querySelectorAll("article, figcaption, .sb-why > p")].some((e) => e.checkVisibility()),
  };
}"""
STORED = "JSON.stringify(Object.entries(localStorage).filter(([key]) => key.includes('stabilitybook')).sort())"


@pytest.fixture(scope="session")
def projector(browser):
    return browser.new_context(offline=True, reduced_motion="reduce", viewport=HALL).new_page()


@pytest.fixture
def visit(browser, site):
    faults = []
    with browser.new_context(offline=True, reduced_motion="reduce", viewport=HALL) as context:
        context.on("weberror", lambda fault: faults.append(fault.error))
        page = context.new_page()

        def opener(name, query=""):
            page.goto("about:blank")
            load(page, (site / "book" / f"{name}.html").as_uri() + query)
            return page

        yield opener
    assert not faults


@pytest.mark.parametrize("name", CHAPTERS)
def test_every_figure_and_prediction_fills_the_screen_in_turn(projector, site, name):
    load(projector, (site / "book" / f"{name}.html").as_uri() + "?present")
    slides = []
    for _ in range(int(projector.locator("nav output").inner_text().split("/")[1])):
        slides.append(projector.evaluate(LOOK))
        projector.keyboard.press("PageDown")
    slides = [slide for slide in slides if slide["id"] != "workbench"]  # which scrolls
    items = shown(name, LiveFigure | Prediction)
    assert [s["id"] for s in slides] == [i.id if isinstance(i, Prediction) else f"figure-{i.name}" for i in items]
    assert not [s for s in slides if s["over"] > 0 or s["share"] < 0.3 or s["type"] < 21 or s["prose"]]


def test_controls_handles_and_views_stay_live_and_a_clicker_moves_none_of_them(visit):
    figure = live_figures("kim/two-panels")[0]
    page = visit("kim/two-panels", f"?present#figure-{figure.name}")
    element = page.locator(".sb-slide > [data-ready]")
    assert serious_findings(page) == []
    element.get_by_role("slider").first.press("End")
    page.keyboard.press("r")
    assert_shows(element, figure, figure.defaults)
    page.keyboard.press("PageDown")
    expect(page.locator(SLIDE)).not_to_have_id(f"figure-{figure.name}")
    page.keyboard.press("PageUp")
    assert_shows(element, figure, figure.defaults)
    page.add_style_tag(content=".sb-tools { display: block !important; position: fixed }")  # for Reset
    move_every_control(element, figure)
    drag_every_handle(element, figure)
    assert turn_every_view(visit("fukasawa/lateral-buckling", "?present#figure-beam-tipping").locator(SLIDE)) == 1


def test_an_answer_waits_for_a_key_and_the_readers_own_answers_are_left_alone(visit):
    first, second = (p for p in shown("kim/two-panels", Prediction) if p.choices)
    page = visit("kim/two-panels")
    mine = page.locator(f"#{first.id}")
    mine.get_by_role("radio").last.check()
    mine.locator(".sb-actions button").first.click()
    expect(mine.locator(".sb-why")).to_be_visible()
    stored = page.evaluate(STORED)
    assert first.id in stored

    mine.evaluate("element => element.scrollIntoView({ behavior: 'instant' })")
    page.get_by_role("link", name="Present").click()
    expect(page.locator(SLIDE)).to_have_id(first.id)
    expect(mine.locator(".sb-why")).to_be_hidden()
    expect(mine.locator(":checked")).to_have_count(0)
    page.keyboard.press("Space")
    expect(mine.locator(".sb-why")).to_contain_text(first.right, use_inner_text=True)
    page.evaluate("id => location.hash = id", second.id)
    page.locator(SLIDE).get_by_role("radio").first.check()
    page.keyboard.press("Space")
    expect(page.locator(".sb-slide .sb-why")).to_be_visible()
    page.get_by_role("button", name="Light or dark").click()
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")

    page.keyboard.press("Escape")
    expect(page.locator(f"article #{second.id}")).to_be_in_viewport()
    expect(page.locator(f"#{second.id} .sb-why")).to_be_hidden()
    expect(mine.get_by_role("radio").last).to_be_checked()
    expect(page.locator("html")).to_have_attribute("data-theme", "light")
    page.get_by_role("link", name="Present").click()
    page.go_back()
    expect(page.locator(f"article #{second.id}")).to_be_in_viewport()
    page.go_forward()
    expect(page.locator(SLIDE)).to_have_id(second.id)
    page.get_by_role("button", name="Leave").click()
    assert (page.evaluate(STORED), "present" in page.url) == (stored, False)


def test_the_workbench_follows_the_pointer_on_a_slide_and_stores_nothing(visit):
    page = visit("kim/your-column", "?present#workbench")
    handle = page.locator(".sb-slide").get_by_role("slider", name="Depth of node 1")
    handle.hover()
    x, y, width, height = (handle.bounding_box()[key] for key in ("x", "y", "width", "height"))
    page.mouse.down()
    page.mouse.move(x + width / 2, y + height / 2 - 90, steps=2)
    page.mouse.up()
    assert y - handle.bounding_box()["y"] == pytest.approx(90, abs=9)  # The length is rounded.
    expect(page.locator('[data-readout="load_factor"]')).not_to_have_text("2.2491")
    assert page.evaluate(STORED) == "[]"


def test_a_phone_has_every_button(visit):
    page = visit("kim/two-panels", "?present")
    page.set_viewport_size(PHONE)
    for button in page.locator(".sb-stage nav button").all():
        expect(button).to_be_in_viewport(ratio=1)


def test_a_saved_page_has_the_state_the_turn_and_the_credit(visit, tmp_path):
    figure = next(f for f in live_figures("fukasawa/lateral-buckling") if f.name == "beam-tipping")
    control = figure.controls[0]
    page = visit("fukasawa/lateral-buckling", "#figure-beam-tipping")
    element = page.locator("#figure-beam-tipping[data-ready]")
    element.get_by_role("slider").press("End")
    assert_shows(element, figure, state := {**figure.defaults, control.name: control.values[-1]})
    home = look(stage := element.locator(".sb-3d"))
    drag(stage)
    assert changes(stage, home)
    turned = look(stage)
    page.locator(".sb-credit").evaluate("p => p.innerHTML = '<span data-author=\"<b> & Co\"></span>'")  # an edition's
    with page.expect_download() as started:
        element.get_by_role("button", name="Save HTML").click()
    started.value.save_as(tmp_path / "alone.html")

    page.goto((tmp_path / "alone.html").as_uri())
    assert_shows(element, figure, state)
    assert returns(stage, turned)
    expect(page.locator(".sb-credit")).to_contain_text(
        "© The stabilitybook authors, CC BY 4.0. This edition is by <b> & Co"
    )
    element.get_by_role("slider").press("Home")
    assert_shows(element, figure, {**figure.defaults, control.name: control.values[0]})
