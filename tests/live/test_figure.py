import csv
import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.backends.backend_svg import FigureCanvasSVG
from playwright.sync_api import expect

from live.bare_page import bare_page
from pages import ROOT
from stabilitybook.live import Choice, Highlight, LiveFigure, NoAnswer, Readout, Slider, Table, colours
from stabilitybook.live.html import figure_html
from stabilitybook.live.page import asset
from stabilitybook.live.widget import FigureWidget

X = np.linspace(0, 2, 21)
K = Slider("k", "rate", [0.0, 0.5, 1, 2], 1)


def draw(sheet):
    ax = sheet.chart("time, s", "size, m", (0, 2), (0.01, 100), yscale="log")
    ax.plot(X, 1 + X, label="fixed")
    ax.plot([], [], gid="curve")
    ax.text(0, 0, "", gid="tag")


def update(k, sign=1):
    if k == 0:
        raise NoAnswer("No <b>rate</b>.", {"curve": (X, X + 1)})
    y = np.exp(sign * k * X)
    return {"curve": (X, y), "tag": (1, 30, "<k> e^{k}"), "end": y[-1], "rows": [["a<", Highlight(k)]]}


def make(update=update, draw=draw, **changes):
    settings = {
        "controls": [K, Choice("sign", "sense", {"up </script>": 1, "down": -1})],
        "readouts": [Readout("end", "end", ".3f", "m")],
        "tables": [Table("rows", "rows", ["name", "k"])],
        "caption": "<i>caption",
        "alt": 'alt "text"',
    }
    return LiveFigure("demo", draw, update, **settings | changes)


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        page = bare_page(context, figure_html(make(), grid=True))
        page.wait_for_selector("[data-ready]")
        yield page


def download(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    return started.value.path().read_text(encoding="utf-8-sig")


def test_a_moving_curve_lands_where_matplotlib_draws_it():
    figure = make()
    sprite = figure._scene.sprites["curve"]
    ours = np.array(re.findall(r"-?\d+", sprite.encode((X[::10], [0.1, 7, 0.5]))), float).reshape(-1, 2).cumsum(0) / 100
    sprite.artist.set_data(X[::10], [0.1, 7, 0.5])
    out = io.StringIO()
    FigureCanvasSVG(sprite.artist.figure).print_svg(out)
    path = re.search(r'id="curve">\s*<path d="([^"]*)"', out.getvalue())[1]
    assert ours.ravel() == pytest.approx(np.array(re.findall(r"[\d.]+", path), float), abs=0.05)


def test_no_answer_says_why_and_text_stays_text(page):
    expect(page.locator('[data-name="tag"]')).to_contain_text("<k> ek")
    expect(page.locator("figcaption")).to_have_text("<i>caption")
    expect(page.locator("tbody th")).to_have_text("a<")
    page.get_by_label("rate").press("Home")
    expect(page.locator(".sb-message")).to_have_text("No <b>rate</b>.")
    expect(page.locator('[data-name="end"]')).to_have_text("–")
    expect(page.locator('[data-name="tag"]')).to_be_empty()


def test_csv_holds_the_curves_in_their_own_units(page):
    page.get_by_label("rate").press("End")
    page.get_by_label("sense").select_option(label="down")
    rows = list(csv.DictReader(io.StringIO(download(page, "Save CSV"))))
    for curve, expected in (("curve", np.exp(-2 * X)), ("fixed", 1 + X)):
        points = np.array([[row["x"], row["y"]] for row in rows if row["curve"] == curve], float)
        assert points[:, 0] == pytest.approx(X, abs=2e-4)
        assert points[:, 1] == pytest.approx(expected, rel=3e-3)
    assert {(row["x quantity"], row["k"], row["sign"]) for row in rows} == {("time, s", "2", "-1")}


def test_svg_is_a_file_of_its_own_showing_the_present_state(page):
    page.get_by_label("rate").press("End")
    text = download(page, "Save SVG")
    curve = ElementTree.fromstring(text).find(".//*[@data-name='curve']")
    assert curve.get("d") == page.locator('[data-name="curve"]').get_attribute("d")
    assert "var(" not in text
    assert "k = 2" in text
    assert set(re.findall(r'(?:href="|url\()#([^")]+)', text)) <= set(re.findall(r' id="([^"]+)"', text))


def test_a_sound_figure_has_no_problems():
    assert make().problems() == []


@pytest.mark.parametrize(
    ("fault", "problem"),
    [
        (lambda k: {"curve": (X, X * np.nan)}, "NaN"),
        (lambda k: {"end": float("nan")}, "NaN"),
        (lambda k: {"end": np.float64(1) / k}, "RuntimeWarning"),
        (lambda k: {"curve": (X + k, X + 1)}, "leaves its axes"),
        (lambda k: {"tag": (1.9, 1, "a label too long for its place")}, "leaves its panel"),
        (lambda k: {"tag": (-0.3, 1, "over the ticks")}, "overlaps"),
        (lambda k: {"cruve": (X, X)}, "cruve"),
        (lambda k: {"end": 1.0}, "changes nothing"),
        (lambda k: {"end": {0: 1, 0.5: 2, 1: 3, 2: 4}[k]}, "KeyError"),
    ],
)
def test_the_audit_finds(fault, problem):
    assert problem in " ".join(make(fault, controls=[K]).problems())


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: Slider("k", "k", [2, 1], 1), "values"),
        (lambda: Slider("k", "k", [1, float("nan")], 1), "values"),
        (lambda: Slider("k", "k", [1, 2], 3), "default"),
        (lambda: Choice("k", "k", {"a": 1, "b": 2}, 3), "default"),
        (lambda: make(controls=[K, K]), "controls"),
        (lambda: make(controls=[Slider(n, n, range(2), 0) for n in "abcd"]), "controls"),
        (lambda: make(controls=[Slider(n, n, range(100), 0) for n in "abc"]), "at most 20000"),
    ],
)
def test_bad_definitions_are_refused(call, name):
    with pytest.raises(ValueError, match=name):
        call()


def test_the_widget_takes_typed_values_and_resets():
    widget = FigureWidget(make())
    for typed, k in (("１．２５", 1.25), ("7", 1.25), ("nan", 1.25), ("2", 2)):
        widget.boxes["k"].value = typed
        assert widget.picture.update["frame"]["end"] == f"{np.exp(2 * k):.3f}\u00a0m"
        assert bool(widget.hint.value) == (typed in ("7", "nan"))
    widget.reset.click()
    assert (widget.inputs["k"].value, widget.state) == (2, {"k": 1, "sign": 1})


def test_frames_sent_ahead_are_those_of_the_next_step():
    def ahead():
        return {entry["position"]: (entry["state"], entry["frame"]["end"]) for entry in widget.picture.ahead}

    widget = FigureWidget(make())
    widget.boxes["k"].value = "0.7"
    widget.inputs["sign"].value = 1
    assert ahead() == {"1,0": ({"k": "0.7", "sign": "1"}, f"{np.exp(1.4):.3f}\u00a0m")}
    widget.inputs["k"].value = 2  # and the stop behind is 0.5 again, not the typed 0.7
    assert ahead() == {
        "1,1": ({"k": "0.5", "sign": "-1"}, f"{np.exp(-1):.3f}\u00a0m"),
        "3,1": ({"k": "2", "sign": "-1"}, f"{np.exp(-4):.3f}\u00a0m"),
    }


def test_a_step_computes_only_the_frame_beyond_it():
    asked = []
    widget = FigureWidget(make(lambda k: asked.append(k) or update(k), controls=[Slider("k", "k", range(1, 9), 2)]))
    asked.clear()
    for index in (2, 3, 4):
        widget.inputs["k"].value = index
    assert asked == [4, 5, 6]
    assert widget.picture.update["frame"]["end"] == f"{np.exp(10):.3f}\u00a0m"


def test_the_style_sheet_has_the_palette():
    for name in colours.__all__:
        assert f"--sb-{name.lower()}: {getattr(colours, name)}" in asset("live.css")


def test_the_examples_in_the_manual_run():
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/writing.md").read_text(encoding="utf-8"), flags=re.S)
    names = {}
    exec("\n".join(blocks).replace("\nLiveFigure(", "\nfigure = LiveFigure("), names)
    assert names["figure"].problems() == []
    assert names["figure"].update(k=200, top="pinned")["load"] == pytest.approx(4 * np.pi**2)
