"""A chapter's first day in Jupyter and its second, from a fresh folder."""

import base64
import io
import re
import shutil
from urllib.parse import urljoin

import nbconvert
import nbformat
import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from browser.moves import FIELDS, assert_shows
from jupyter_lab import (
    OPEN,
    SAVE,
    command,
    open_notebook,
    run_notebook,
    running_lab,
    wait_until_run,
    wait_until_started,
)
from pages import ROOT, live_figures, shown
from stabilitybook.columns import two_panel_mu
from stabilitybook.live import Exercise

expect.set_options(timeout=60_000)
CHAPTER = "book/kim/two-panels.ipynb"
MU_CURVE = "from stabilitybook.figures.kim.two_panels import mu_curve\n"
SPACE_FRAME = "from stabilitybook.figures.views.yokota import space_frame\n"
LEFT = {"q": 1.37, "c": 0.1, "r": 1}
PANEL = "jupyterapp.shell.currentWidget"
# The next save takes so long that the figures' pictures are renewed while it runs.
SLOW_SAVE = """() => {
  const { contents } = jupyterapp.serviceManager;
  contents.save = async (...given) => {
    delete contents.save;
    await new Promise((resolve) => setTimeout(resolve, 3000));
    return contents.save(...given);
  };
}"""
ERRORS = '[data-mime-type="application/vnd.jupyter.stderr"], .jp-OutputArea :text-matches("model not found|Loading w")'


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("reader") / "stability-book"


@pytest.fixture(scope="module")
def lab(browser, folder, tmp_path_factory):
    with running_lab(browser, folder, tmp_path_factory.mktemp("jupyter")) as page:
        yield page


@pytest.fixture
def chapter(lab, folder, request):
    """The path of a short copy of the chapter, with a cell of each kind, that this test has to itself."""
    path = f"book/kim/{request.node.originalname}.ipynb"
    notebook = nbformat.read(folder / CHAPTER, 4)
    kept = ("notation()", "mu_curve()", "reversed_column()", "@interact", "read_the_curve()")
    code = [cell for cell in notebook.cells if cell.cell_type == "code" and any(word in cell.source for word in kept)]
    notebook.cells = [notebook.cells[0], *code]
    nbformat.write(notebook, folder / path)
    return path


def write(path, *sources):
    cells, metadata = [*map(nbformat.v4.new_code_cell, sources)], nbformat.read(ROOT / CHAPTER, 4).metadata
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=metadata), path)


def wait_until_full(panel, whole=False):
    figures, exercises = len(live_figures("kim/two-panels")), len(shown("kim/two-panels", Exercise))
    expect(panel.locator(".live-figure[data-ready]")).to_have_count(figures if whole else 2)
    expect(panel.locator(".sb-exercise[data-ready]")).to_have_count(exercises if whole else 1)
    expect(panel.locator(".jp-InputPrompt", has_text="*")).to_have_count(0)
    expect(panel.locator(ERRORS)).to_have_count(0)


def move(panel):
    figure = panel.locator('[data-figure="two-panel-mu"][data-ready]')
    figure.get_by_label("Exact value").first.fill("1,37")
    figure.get_by_label("Exact value").first.press("Enter")
    figure.locator(FIELDS).nth(1).press("Home")
    assert_shows(figure, live_figures("kim/two-panels")[0], LEFT)
    return figure


def work(panel):
    move(panel)
    box = panel.locator(".sb-exercise .sb-answer").first
    box.locator("input").fill("12345")
    box.locator("input").press("Enter")


def assert_as_left(panel):
    wait_until_full(panel)
    figure = panel.locator('[data-figure="two-panel-mu"]')
    expect(figure.locator('[data-name="mu"]')).to_have_text(f"{two_panel_mu(1.37, 0.1):.4f}")
    assert_shows(figure, live_figures("kim/two-panels")[0], LEFT)
    box = panel.locator(".sb-exercise .sb-answer").first
    expect(box.locator("input")).to_have_value("12345")
    expect(box).to_have_attribute("data-verdict", "wrong")


def assert_live(panel):
    """Only the kernel has a frame for a value between the stops."""
    figure = panel.locator('[data-figure="two-panel-mu"]')
    for q in (2.22, 1.37):
        figure.get_by_label("Exact value").first.fill(str(q))
        figure.get_by_label("Exact value").first.press("Enter")
        assert_shows(figure, live_figures("kim/two-panels")[0], {**LEFT, "q": q})


def test_a_chapter_opens_full_at_its_top_and_stays_unchanged(lab, folder):
    with open_notebook(lab, CHAPTER) as panel:
        wait_until_full(panel, whole=True)
        assert panel.locator(".jp-WindowedPanel-outer").evaluate("e => e.scrollTop") == 0
        assert lab.evaluate(f"{PANEL}.content.activeCellIndex") == 0
        lab.wait_for_function(f"!{PANEL}.model.dirty")
        expect(panel.locator(".sb-exercise details[open]")).to_have_count(0)
        command(lab, "notebook:show-all-cell-code")
        code = "".join(panel.locator(".jp-CodeCell .jp-InputArea").all_text_contents())
        assert "read_the_curve" in code
        assert not re.search(r"Exercise\(|Prediction\(", code)
    assert (folder / CHAPTER).read_bytes() == (ROOT / CHAPTER).read_bytes()


def test_links_lead_to_figures_equations_and_the_next_chapter(lab, folder):
    notebook, chapter = nbformat.read(folder / CHAPTER, 4), "book/kim/linking.ipynb"
    links = "[a](#figure-two-panel-reversed) [b](#equation-7) [c](supports.ipynb#equation-3)"
    notebook.cells.insert(0, nbformat.v4.new_markdown_cell(links))
    nbformat.write(notebook, folder / chapter)
    with open_notebook(lab, chapter) as panel:
        wait_until_full(panel, whole=True)
        panel.get_by_role("link", name="a", exact=True).click()
        expect(panel.locator('[data-figure="two-panel-reversed"]')).to_be_in_viewport()
        panel.get_by_role("link", name="b", exact=True).click()
        expect(panel.locator("mjx-container[display]", has_text="Kim 32")).to_be_in_viewport()
        panel.get_by_role("link", name="c", exact=True).click()
        lab.wait_for_function(f"{PANEL}.context.path === 'book/kim/supports.ipynb'")
        with open_notebook(lab, "book/kim/supports.ipynb"):
            other = lab.locator(f"#{lab.evaluate(f'{PANEL}.id')}")
            expect(other.locator("mjx-container[display]", has_text="(3").first).to_be_in_viewport()
        lab.evaluate(OPEN, chapter)


def test_a_readers_own_cells_do_not_run_unasked(lab, folder, chapter):
    notebook = nbformat.read(folder / chapter, 4)
    edited = next(cell for cell in notebook.cells if "reversed_column" in cell.source)
    edited.source = f"open('edited', 'w').close()\n{edited.source}"
    notebook.cells.insert(1, nbformat.v4.new_code_cell("open('added', 'w').close()", metadata=edited.metadata))
    nbformat.write(notebook, folder / chapter)
    with open_notebook(lab, chapter) as panel:
        expect(panel.locator(".jp-CodeCell").last.locator(".sb")).not_to_have_count(0)
        expect(panel.locator(".live-figure[data-ready]")).to_have_count(1)
        expect(panel.locator(ERRORS)).to_have_count(0)
    assert not [*folder.rglob("edited"), *folder.rglob("added")]


def test_it_is_as_left_after_a_reload_a_restart_and_a_shutdown(lab, folder, chapter):
    with open_notebook(lab, chapter) as panel:
        wait_until_full(panel)
        work(panel)
        lab.on("dialog", lambda dialog: dialog.accept())  # "Leave with unsaved changes?"
        for saved in (False, True):
            if saved:
                lab.evaluate(SAVE)
            lab.reload()
            wait_until_started(lab)
            lab.evaluate(OPEN, chapter)
            assert_as_left(panel)
            assert_live(panel)

        old = panel.locator(".live-figure").first.element_handle()
        lab.evaluate(f"{PANEL}.sessionContext.restartKernel()")
        lab.wait_for_function("figure => !figure.isConnected", arg=old)
        assert_as_left(panel)
        assert_live(panel)

        lab.evaluate(f"{PANEL}.sessionContext.shutdown()")
        expect(panel.locator(".sb-gone").first).to_contain_text("Run this cell")
        assert_as_left(panel)
        lab.evaluate(SAVE)
    with open_notebook(lab, chapter) as panel:
        assert_as_left(panel)
        assert_live(panel)


def test_a_handed_in_copy_shows_pictures_of_the_figures_as_left(lab, folder, chapter):
    with open_notebook(lab, chapter) as panel:
        wait_until_full(panel)
        count = panel.locator("figure.sb").count()
        move(panel)
        lab.evaluate(SLOW_SAVE)
        lab.evaluate(SAVE)
    notebook = nbformat.read(folder / chapter, 4)
    outputs = [output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])]
    assert not any("widget-view" in kind for data in outputs for kind in data)
    picture = next(data["image/png"] for data in outputs if 'data-figure="two-panel-mu"' in data.get("text/html", ""))

    def pixels(png):
        return np.asarray(Image.open(io.BytesIO(png)).convert("L").resize((100, 50)), float)

    scene, values = live_figures("kim/two-panels")[0]._renderer.scene, live_figures("kim/two-panels")[0].update
    left, opening = (pixels(scene.png(values(**state))[0]) for state in (LEFT, {"q": 1, "c": 0.5, "r": 1}))
    saved = pixels(base64.b64decode(picture))
    assert abs(saved - left).sum() < abs(saved - opening).sum()

    html = nbconvert.HTMLExporter().from_notebook_node(notebook)[0]
    assert html.count('class="sb-still"') >= count
    notebook.cells[0].source += "\n\nHanded in."  # so that its signature no longer holds
    nbformat.write(notebook, folder / "handed-in.ipynb")
    with open_notebook(lab, "handed-in.ipynb") as panel:
        expect(panel.locator("figure img:visible")).to_have_count(count)
        expect(panel.locator("figure", has_text="The μ-curve")).to_contain_text(f"{two_panel_mu(1.37, 0.1):.4f}")
        expect(panel.locator(ERRORS)).to_have_count(0)


def test_a_readers_own_widgets_come_back_as_pictures_that_say_what_to_do(lab, folder):
    interact = (
        "import ipywidgets, matplotlib.pyplot as plt\nipywidgets.interact(lambda k=2: plt.plot([0, k]) and None);"
    )
    write(folder / "own.ipynb", MU_CURVE + "mu_curve()", interact, "ipywidgets.IntSlider()")
    with run_notebook(lab, "own.ipynb") as panel:
        expect(panel.locator(".widget-output img")).to_be_visible()
        figure = move(panel)
        lab.evaluate(SAVE)
        lab.evaluate(f"{PANEL}.sessionContext.shutdown()")
        figure.locator(FIELDS).nth(2).press("End")
        figure.locator(FIELDS).nth(0).press("End")
        expect(figure.locator(".sb-status")).to_contain_text("run this cell again")
    with open_notebook(lab, "own.ipynb") as panel:
        expect(panel.locator(".jp-OutputArea img:visible")).to_have_count(2)
        expect(panel.locator(".sb-note")).to_have_count(3)
        expect(panel.locator(".sb-value")).to_have_text(["1.37", "0.1", "1"])
        expect(panel.locator(ERRORS)).to_have_count(0)
        command(lab, "notebook:run-all-cells")
        assert_shows(panel.locator(".live-figure[data-ready]"), live_figures("kim/two-panels")[0], LEFT)


def test_a_notebook_saved_with_the_first_release_opens_and_runs(lab, folder):
    shutil.copy(ROOT / "tests/released/two-panels.ipynb", folder / "released.ipynb")
    with open_notebook(lab, "released.ipynb") as panel:
        wait_until_run(lab)  # The third figure has a saved output, but runs again because later cells borrow names.
        expect(panel.locator(".live-figure[data-ready]")).to_have_count(3)
        expect(panel.locator(ERRORS)).to_have_count(0)
        command(lab, "notebook:run-all-cells")
        expect(panel.locator(".live-figure[data-ready]")).to_have_count(3)
        expect(panel.locator(".sb-exercise[data-ready] .sb-answer")).to_have_count(4)
        expect(panel.locator(ERRORS)).to_have_count(0)


def test_a_stock_slider_drives_a_figure_and_a_fast_drag_ends_where_it_should(lab, folder):
    link = "import ipywidgets\nfigure = mu_curve().at(c=2)\nslider = ipywidgets.FloatSlider(3, max=9, step=0.25)\n"
    link += "ipywidgets.link((slider, 'value'), (figure.widget, 'q'))\nipywidgets.VBox([slider, figure.widget])"
    write(folder / "linked.ipynb", MU_CURVE + link)
    figure, state = live_figures("kim/two-panels")[0], {"c": 2, "r": 1}
    stops = figure.controls[0].values
    with run_notebook(lab, "linked.ipynb") as panel:
        element = panel.locator(".live-figure[data-ready]")
        panel.locator(".noUi-handle").press("ArrowRight")
        assert_shows(element, figure, {**state, "q": 3.25})
        element.locator(FIELDS).first.press("Home")
        for n, pause in enumerate((0, 5, 20, 45, 120, 0, 10)):
            for _ in range(5):
                lab.keyboard.press(("ArrowRight", "ArrowLeft")[n % 2], delay=pause)
            q = stops[(5, 0)[n % 2]]
            expect(panel.locator(".widget-readout")).to_have_text(f"{q:.2f}")  # which the kernel fills
            assert_shows(element, figure, {**state, "q": q})


def test_running_a_cell_again_frees_the_figure_that_it_showed(lab, folder):
    write(folder / "again.ipynb", MU_CURVE + "mu_curve()", SPACE_FRAME + "space_frame()")
    with run_notebook(lab, "again.ipynb") as panel:
        figures = panel.locator(".live-figure[data-ready]")
        expect(figures).to_have_count(2)
        lab.evaluate(f"""() => {{
          window.earlier = [...{PANEL}.node.querySelectorAll(".live-figure")].map((figure) => new WeakRef(figure));
          {PANEL}.node.querySelector(".sb-play").click();
        }}""")
        command(lab, "notebook:run-all-cells")
        expect(figures).to_have_count(2)
        for _ in range(60):  # a timer may hold a figure for a moment
            lab.request_gc()
            if not (kept := lab.evaluate("earlier.flatMap((figure) => figure.deref()?.dataset.figure ?? [])")):
                break
            lab.wait_for_timeout(250)
        assert not kept


def test_notebook_7_fills_a_chapter_and_leaves_the_arrow_keys_to_its_sliders(lab, chapter):
    figure = live_figures("kim/two-panels")[0]
    q = figure.controls[0]
    with lab.context.new_page() as page:
        page.goto(urljoin(lab.url, f"/notebooks/{chapter}"))
        element = page.locator(".live-figure[data-ready]").first
        element.locator(FIELDS).first.click(timeout=120_000)
        page.keyboard.press("Home")
        for key in ("ArrowRight", "ArrowUp", "ArrowRight", "ArrowDown", "ArrowUp", "ArrowLeft"):
            page.keyboard.press(key)
        assert_shows(element, figure, {**figure.defaults, "q": q.values[2]})
        page.evaluate(f"{PANEL}.sessionContext.shutdown()")
