"""The workbench as a reader uses it."""

import json
import math
import re
from pathlib import Path

import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image
from playwright.sync_api import expect

from stabilitybook.columns import Column, Panel
from stabilitybook.workbench import Workbench
from workbench.driving import PANELS, READOUT, assert_shows, box, enter, press, saved, status, upload

CASES = json.loads((Path(__file__).parent / "columns.json").read_text())
PHONE = {"viewport": {"width": 390, "height": 660}, "has_touch": True, "is_mobile": True}


def centre(element):
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=2)
    page.mouse.up()


def touch(page, start, end, rest=False):
    session = page.context.new_cdp_session(page)
    for kind, points in (("touchStart", [start]), ("touchMove", [end]), ("touchEnd", [])):
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y} for x, y in points]})
        if rest and kind == "touchStart":
            page.wait_for_selector(".wb-held")
        if kind == "touchMove":
            page.wait_for_timeout(100)  # or the page would coast on


def test_reference_columns_open_and_are_saved_whole(bench):
    for case in CASES:
        upload(bench, case)
        assert_shows(bench, case["load_factors"][0])
        given = {key: value for key, value in case.items() if key not in ("load_factors", "deflections", "moments")}
        assert saved(bench) == {"version": 1, **given}


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_drawing_is_saved_as_it_looks_and_needs_no_style_sheet(open_bench, scheme):
    bench = open_bench()
    bench.evaluate("scheme => document.documentElement.dataset.theme = scheme", scheme)
    files = {}
    for kind in ("SVG", "PNG"):
        with bench.expect_download() as started:
            bench.get_by_role("button", name=kind).click()
        files[kind] = started.value.path()
    text = files["SVG"].read_text(encoding="utf-8")
    assert f"load factor λ: {bench.locator(READOUT).inner_text()}" in text
    assert not re.search(r"var\(|color\(|color-mix", text)
    pixels = np.asarray(Image.open(files["PNG"]).convert("L"))
    assert (np.median(pixels) > 128) == (scheme == "light")
    assert 0.02 < (abs(pixels - np.median(pixels)) > 20).mean() < 0.25


def test_every_handle_changes_the_answer_by_mouse_and_key_and_is_undone(bench):
    handles = bench.locator(".sb-handle").all()
    assert len(handles) == 5
    for handle in handles:
        x, y = centre(handle)
        for move in (lambda: drag(bench, (x, y), (x + 12, y + 12)), lambda: handle.press("ArrowUp")):  # noqa: B023
            move()
            expect(bench.locator(READOUT)).not_to_have_text("2.2491")
            bench.keyboard.press("Control+z")
            assert_shows(bench, Column(PANELS))


def test_parts_are_dropped_on_nodes_and_within_panels(bench):
    x, y = centre(bench.locator(".sb-handle").first)
    support = centre(bench.locator("[data-part=support]"))
    drag(bench, support, (x, y + 5))
    assert_shows(bench, Column(PANELS, supports=[1]))
    drag(bench, support, (x, y + 82))
    assert_shows(bench, Column([PANELS[0], Panel(2, 8400, 400), Panel(2, 8400)], supports=[1, 2]))


def test_a_mechanism_loses_nothing(bench):
    press(bench, "Hinge")
    expect(status(bench)).to_contain_text("mechanism")
    expect(bench.locator(READOUT)).to_have_text("–")
    press(bench, "Turning spring")
    expect(status(bench)).to_contain_text("nothing to act on")
    press(bench, "Undo")
    press(bench, "Undo")
    assert_shows(bench, Column(PANELS))


def test_a_refused_value_stands_until_it_is_mended_or_given_up(bench):
    bench.on("download", lambda _: pytest.fail("The old value was saved."))
    press(bench, "Copy link")
    chosen = bench.locator(".wb-own").get_by_label("EI, panel 1", exact=True)
    chosen.fill("45,000")
    chosen.press("Tab")
    enter(bench, "Length, panel 2", "-3")
    enter(bench, "Load F at top, panel 1", "250")
    press(bench, "Split")  # panel 2 is now panel 3, and the tables are made anew
    for button in ("Copy link", "Copy as Python", "Save", None):
        press(bench, button) if button else bench.reload()
        expect(status(bench)).to_contain_text("EI, panel 1: “45,000” is refused. Do you mean 45 or 45000?")
        expect(status(bench)).to_contain_text("Length, panel 3: “-3” is refused. It must be more than 0.")
        assert bench.locator("table [aria-invalid]").evaluate_all("all => all.map(e => e.value)") == ["45,000", "-3"]
        assert set(bench.locator(f"{READOUT}, [data-result]").all_inner_texts()) == {"–"}
        assert not bench.locator("textarea").input_value()
    assert "Load factor: none. EI, panel 1" in bench.locator(".sb-workbench").evaluate("root => root.inWords()")
    enter(bench, "EI, panel 1", "45000")
    expect(bench.locator(READOUT)).to_have_text("–")
    box(bench, "Length, panel 3").press("Escape")
    mended = Column([Panel(2, 45000, 250), Panel(2, 4200), PANELS[1]])
    assert_shows(bench, mended)
    enter(bench, "Half-waves", "abc")
    press(bench, "Put back")
    assert_shows(bench, mended)
    expect(bench.locator("[aria-invalid]")).to_have_count(0)


def test_undo_by_key_keeps_box_and_answer_together_and_keeps_the_focus(bench):
    enter(bench, "EI, panel 1", "9000")
    bench.keyboard.type("1")
    for text in ("9000", "4200"):
        bench.keyboard.press("Control+z")
        expect(box(bench, "EI, panel 1")).to_have_value(text)
        assert_shows(bench, Column([Panel(4, int(text), 200), PANELS[1]]))
    press(bench, "Spring")
    bench.get_by_role("slider", name="Spring at node 1").press("Control+z")  # which takes the handle away
    bench.keyboard.press("Control+y")
    expect(bench.get_by_role("slider", name="Spring at node 1")).to_be_visible()


def test_a_bow_may_be_a_share_of_the_length(bench):
    enter(bench, "Length, panel 1", "12/2")
    shares = {"1/500": 0.02, "L/250": 0.04, "-l / 1000": -0.01, "1 in 200": 0.05, "0.3%": 0.03, "1/500*L": 0.02}
    for typed, bow in {
        **shares,
        "0.004L": 0.04,
        "6/1000": 0.006,
        "10⁻²": 0.01,
        "1/500*10": 0.02,
        "0.002": 0.002,
    }.items():
        enter(bench, "Bow", typed)
        assert float(box(bench, "Bow").input_value()) == pytest.approx(bow), typed
    enter(bench, "Bow", "")
    enter(bench, "Half-waves", "2")  # these two do nothing yet, but must not be forgotten
    enter(bench, "Taper power, panel 1", "3")
    bench.reload()
    assert [box(bench, name).input_value() for name in ("Half-waves", "Taper power, panel 1")] == ["2", "3"]


def test_values_and_results_are_shown_whole_and_without_noise(open_bench, capsys):
    page = open_bench(viewport={"width": 720, "height": 1200})  # as wide as in the book, at 1280
    page.get_by_label("Examples").select_option("Laced column")
    cut = "all => all.filter(e => e.scrollWidth > e.clientWidth).map(e => e.outerHTML)"
    assert not page.locator("table input, .wb-scroll").evaluate_all(cut)
    assert page.locator("[data-result=reactions], [data-result=moments]").all_inner_texts() == ["0"] * 4
    panels = [{"length": 4000, "EI": 4.2e12, "load": 2e5}, {"length": 4000, "EI": 8412345678901, "load": 4e5}]
    upload(page, {"panels": panels, "supports": [1], "bow": [16, 1]})
    assert not page.locator("table input, .wb-results *").evaluate_all(cut)
    press(page, "Copy as Python")
    exec(page.locator("textarea").input_value(), {})
    brace = (
        Column([Panel(**panel) for panel in panels], supports=[1])
        .response(bow=lambda s: 16 * np.sin(np.pi * s / 8000))
        .reactions[1]
    )
    assert f"1: {brace:.0f}"[:-1] in capsys.readouterr().out
    assert f"{float(f'{brace:.3g}'):.0f}".replace("-", "−") in page.locator(".wb-stage text").all_text_contents()


def test_splitting_a_taper_changes_nothing(bench):
    upload(bench, CASES[1])
    press(bench, "Split")
    assert len(saved(bench)["panels"]) == 4
    assert_shows(bench, CASES[1]["load_factors"][0])
    press(bench, "Remove")
    assert saved(bench)["panels"] == CASES[1]["panels"]


def test_bad_files_get_a_message_and_change_nothing(bench):
    good = {"panels": [{"length": 1, "EI": 1, "load": 1}]}
    for data, words in (
        ("{", "not JSON"),
        ("null", "not describe"),
        ({**good, "version": 2}, "newer version"),
        ({"panels": good["panels"] * 101}, "Too many panels"),
        ({"panels": [{"length": "1", "EI": 1}]}, "length of panel 1 must be a number"),
        ({**good, "top": "constructor"}, "top must be"),
        ({**good, "lateral_springs": {"5": 1}}, "lateral_springs"),
    ):
        upload(bench, data)
        expect(status(bench)).to_contain_text(words)
        assert_shows(bench, Column(PANELS))


def test_what_is_left_out_of_a_file_or_removed_is_named(bench):
    upload(bench, {"panels": [{"length": 4, "EI": 1, "load": 5}, {"length": 4, "EI": 2, "laod": 7}], "suports": [1]})
    expect(status(bench)).to_contain_text("“laod” in panel 2, “suports”")
    bench.get_by_label("Examples").select_option("Two storeys")
    for place in ("node 1", "panel 2"):
        bench.get_by_label("Chosen").select_option(place)
        press(bench, "Remove")
        expect(status(bench)).to_contain_text("Gone with it: load F at top 450, support.")
        press(bench, "Undo")


def test_link_and_reload_keep_the_column_and_text_stays_text(bench, open_bench):
    name = "<img src=x> 柱"
    upload(bench, {"name": name, "panels": [{"length": 1, "EI": 1, "load": 1}], "<img src=x>": "red"})
    expect(bench.locator("img")).to_have_count(0)
    bench.reload()
    assert_shows(bench, math.pi**2)
    assert bench.locator(".sb-workbench").evaluate("root => root.inWords()").splitlines() == [
        f"{name}: pinned at the top and pinned at the foot.",
        "Panel 1: length 1, EI 1, load F at top 1.",
        "Load factor: 9.8696. Straight and elastic, it buckles at 9.87 times these loads.",
    ]
    press(bench, "Copy link")
    link, other = bench.locator("textarea").input_value(), open_bench()
    other.goto(link)
    assert_shows(other, math.pi**2)
    expect(other.locator(".wb-name")).to_have_text(name)
    expect(other.locator("img")).to_have_count(0)
    press(other, "Undo")
    other.reload()
    assert_shows(other, Column(PANELS))
    other.goto(link.replace("column=", "column=%"))
    expect(status(other)).to_contain_text("link could not be opened")


def test_on_a_phone_a_scroll_changes_nothing_and_a_drag_does(open_bench):
    page = open_bench(**PHONE)
    support, node = page.locator("[data-part=support]"), page.get_by_role("slider", name="Depth of node 1")
    for start in (*page.locator(".sb-handle").all(), support):
        x, y = centre(start)
        touch(page, (x, y), (x + 3, y - 70))
        page.wait_for_function("scrollY > 0")
        page.wait_for_function("() => scrollY === 0 || scrollTo(0, 0)")
        expect(page.get_by_role("button", name="Undo")).to_be_disabled()
    step = (centre(page.get_by_role("slider", name="EI of panel 2"))[1] - centre(node)[1]) / 2  # one metre
    node.tap()
    x, y = centre(node)
    touch(page, (x, y), (x, y + step))
    touch(page, centre(support), (x, y + step), rest=True)
    assert_shows(page, Column([Panel(5, 4200, 200), Panel(3, 8400, 400)], supports=[1]))


def test_on_a_phone_each_control_shares_the_screen_with_drawing_and_answer_and_is_accessible(open_bench):
    page = open_bench(**PHONE)
    unseen = """(control) => {
      control.scrollIntoView({ block: "nearest" });
      return [control, ...document.querySelectorAll(".wb-stage, [data-readout], [role=status]")].some((part) => {
        const { x, width, top, bottom } = part.getBoundingClientRect();
        return [top + 2, bottom - 2].some((y) => !part.contains(document.elementFromPoint(x + width / 2, y)));
      });
    }"""
    controls = page.locator(".wb-palette button, .wb-fields :is(input, select), td input")
    for order in ("all", "all.reverse()"):
        assert not controls.evaluate_all(f"all => {order}.filter({unseen}).map(e => e.outerHTML)")
    enter(page, "Bow", "?")
    for theme in ("light", "dark"):
        page.evaluate("theme => document.documentElement.dataset.theme = theme", theme)
        findings = Axe().run(page).response["violations"]
        assert not [(f["id"], f["nodes"][0]["html"]) for f in findings if f["impact"] in ("serious", "critical")]


def test_without_scripts_there_is_a_picture(open_bench):
    picture = open_bench(java_script_enabled=False).locator(".sb-workbench img")
    assert picture.is_visible()
    assert f"{Column(PANELS).load_factors()[0]:.4g}" in picture.get_attribute("alt")
    assert Workbench()._repr_mimebundle_()["image/png"] in picture.get_attribute("src")
