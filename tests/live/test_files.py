"""A figure taken away as a picture or as a page, from Python and by its buttons."""

import base64
import io
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image, ImageFilter
from playwright.sync_api import expect

from browser.moves import assert_shows, drag_every_handle, move_every_control
from browser.screens import PHONE
from browser.views import turn_every_view
from live import test_view
from live.bare_page import bare_page
from live.demo import make
from stabilitybook.figures.kim.two_panels import warsaw_mast
from stabilitybook.live import LiveFigure


@pytest.fixture
def tab(browser):
    faults = []
    with browser.new_context(offline=True, reduced_motion="reduce") as context:
        context.on("weberror", lambda fault: faults.append(fault.error))
        yield context.new_page()
    assert not faults


def ink(file, width=200):
    """Where the upper part of a picture, above its notes, is dark."""
    image = Image.open(file).convert("L")
    small = image.resize((width, round(width * image.height / image.width))).filter(ImageFilter.GaussianBlur(2))
    return 255 - np.asarray(small, float)[: width * 11 // 20].ravel()


def alike(*files):
    return np.corrcoef([ink(file) for file in files]).min()


def rendered(tab, path):
    tab.set_content(f'<img src="data:image/svg+xml;base64,{base64.b64encode(path.read_bytes()).decode()}">')
    return io.BytesIO(tab.locator("img").screenshot())


def pressed(page, kind, path):
    with page.expect_download() as started:
        page.get_by_role("button", name=f"Save {kind}").click()
    started.value.save_as(path)
    return path


FIGURES = {
    "chart": lambda: make().at(k=2, sign="down"),
    "view": test_view.make,
    "drawing": warsaw_mast,
    "still view": lambda: LiveFigure(
        "bar", test_view.make().draw, lambda: {"bar": test_view.bar(1)}, controls=(), caption="", alt="A bar."
    ),
}


@pytest.mark.parametrize("kind", FIGURES)
def test_python_and_the_buttons_save_the_same_picture_in_both_formats(tab, tmp_path, kind):
    figure = FIGURES[kind]()
    for name in ("a.png", "a.SVG", "a.html"):
        figure.save(tmp_path / name)
    tab.goto((tmp_path / "a.html").as_uri())
    pngs = tmp_path / "a.png", pressed(tab, "PNG", tmp_path / "b.png")
    svgs = tmp_path / "a.SVG", pressed(tab, "SVG", tmp_path / "b.svg")
    assert alike(*pngs, *(rendered(tab, svg) for svg in svgs)) > 0.9
    for png, svg in zip(pngs, svgs, strict=True):
        assert Image.open(png).width >= 900
        words = " ".join(ElementTree.parse(svg).getroot().itertext())
        assert ("© The stabilitybook authors" if kind == "drawing" else "Made with stabilitybook") in words


def test_a_picture_shows_the_controls_as_the_reader_left_them(tmp_path):
    figure = make()
    figure.save(str(tmp_path / "first.png"))
    figure.widget.k, figure.widget.sign = 2, -1
    figure.save(tmp_path / "moved.png")
    make().at(k=2, sign="down").save(tmp_path / "opened.png")
    assert (tmp_path / "moved.png").read_bytes() == (tmp_path / "opened.png").read_bytes()
    assert alike(tmp_path / "first.png", tmp_path / "moved.png") < 0.9


def test_a_page_opens_between_two_stops_and_is_live_in_a_frame_without_storage(tab, tmp_path):
    figure = make(handles={"dot": "k"})
    figure.at(k=1.25, sign="down").save(tmp_path / "figure.html")
    frame = '<iframe sandbox="allow-scripts" src="figure.html" width="700" height="650"></iframe>'
    (tmp_path / "course.html").write_text(frame, encoding="utf-8")
    tab.goto((tmp_path / "course.html").as_uri())
    element = tab.frame_locator("iframe").locator("[data-ready]")
    expect(element.locator('[data-name="end"]')).to_have_text(f"{np.exp(-2.5):.3f} m")
    expect(element.locator("figcaption")).to_have_text("<i>caption")
    element.get_by_label("rate").press("End")
    assert_shows(element, figure, {"k": 2, "sign": -1})


def test_a_page_has_its_controls_handles_and_views_and_fits_a_phone(tab, tmp_path):
    tab.set_viewport_size(PHONE)
    (figure := make(handles={"dot": "k"})).save(tmp_path / "chart.html")
    tab.goto((tmp_path / "chart.html").as_uri())
    move_every_control(tab.locator("[data-ready]"), figure)
    drag_every_handle(tab.locator("[data-ready]"), figure)
    test_view.make().save(tmp_path / "view.html")
    tab.goto((tmp_path / "view.html").as_uri())
    assert turn_every_view(tab.locator("figure")) == 1
    assert tab.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_a_drawing_in_a_notebook_has_one_pair_of_buttons(tab):
    page = bare_page(tab.context, 2 * warsaw_mast()._repr_mimebundle_()["text/html"])
    expect(page.get_by_role("button")).to_have_text(2 * ["Save PNG", "Save SVG"])


@pytest.mark.parametrize("name", ["figure.pdf", "figure", "absent/figure.png", "folder.png", None, 3])
def test_a_wrong_path_is_named_and_nothing_is_written(tmp_path, name):
    (tmp_path / "folder.png").mkdir()
    with pytest.raises(ValueError, match="^path must be"):
        make().save(tmp_path / name if isinstance(name, str) else name)
    assert [path.name for path in tmp_path.rglob("*")] == ["folder.png"]
