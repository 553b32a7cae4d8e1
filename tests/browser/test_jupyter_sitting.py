"""A long sitting on a hub: which kernels are stopped, and what a chapter outlives."""

import json
import re
from urllib.parse import urljoin

import nbconvert
import nbformat
import pytest
from playwright.sync_api import expect

from jupyter_lab import OPEN, SAVE, command, open_notebook, run_notebook, running_lab, wait_until_started
from pages import notebook
from stabilitybook.columns import two_panel_mu

expect.set_options(timeout=60_000)
PANEL = "jupyterapp.shell.currentWidget"
ERRORS = '.jp-Dialog, .sb-gone, [data-mime-type$="stderr"], .jp-OutputArea :text-matches("model not found|Loading w")'
HANDLE = ".noUi-handle, .ui-slider-handle"  # of ipywidgets 8 and 7
RUNNING = """async () => {
  const { sessions } = jupyterapp.serviceManager;
  await sessions.refreshRunning();
  return [...sessions.running()].map(({ path }) => path).sort();
}"""
# Runs code as a cell of the open notebook, and deletes the cell. Returns what it printed.
RUN_AND_DELETE = f"""async (source) => {{
  const {{ content, model, sessionContext }} = {PANEL};
  model.sharedModel.insertCell(0, {{ cell_type: "code", source }});
  const cell = content.widgets[0];
  await cell.constructor.execute(cell, sessionContext);
  const printed = cell.model.outputs.toJSON().map(({{ text, evalue }}) => text ?? evalue).join("");
  model.sharedModel.deleteCell(0);
  return printed.trim();
}}"""
FIGURE, PARAGRAPH, EXAMPLE, INTERACT, EXERCISE = (
    next(cell for cell in notebook("kim/two-panels").cells if cell.cell_type == "code" and word in cell.source)
    for word in ("mu_curve()", "root = ", "column = Column(", "@interact", "read_the_curve()")
)
CONTROLS = """import datetime, ipywidgets as w, matplotlib.pyplot as plt  # stabilitybook
@w.interact(k=(0.0, 1.0, 0.1), n=3, on=True, name="<b>$a$ & $b$", ends={"pinned": 1, "fixed": 2},
    span=w.IntRangeSlider(value=[2, 7]), log=w.FloatLogSlider(100), grade=w.SelectionSlider(options=["S235", "S355"]),
    axes=w.SelectMultiple(options="xyz", value=["x", "z"]), day=w.DatePicker(value=datetime.date(1940, 11, 7)),
    colour=w.ColorPicker(value="red"), secret=w.Password("hunter" + "2"))
def draw(k=0.2, **others):
    print("twice k is", 2 * k)
    plt.plot([0, k])
    plt.show()"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("hub")


@pytest.fixture(scope="module")
def hub(browser, folder, tmp_path_factory):
    with running_lab(browser, folder, tmp_path_factory.mktemp("jupyter"), as_hub=True) as page:
        page.on("dialog", lambda dialog: dialog.accept())  # "Leave with unsaved changes?"
        yield page


@pytest.fixture
def lab(hub):
    """Fails a test in which the extension has thrown or logged an error."""
    faults = []
    listeners = {
        "pageerror": lambda error: faults.append(error.stack or ""),
        "console": lambda message: faults.append(f"{message.text} {message.location['url']}"),
    }
    for event, listener in listeners.items():
        hub.on(event, listener)
    yield hub
    for event, listener in listeners.items():
        hub.remove_listener(event, listener)
    hub.evaluate("""async () => {
      for (const widget of [...jupyterapp.shell.widgets("main")]) if (widget.context) widget.dispose();
      await jupyterapp.serviceManager.sessions.shutdownAll();
    }""")
    assert not [fault for fault in faults if "extensions/stabilitybook/" in "".join(re.findall(r"http\S+", fault)[:1])]


def write(folder, path, *cells):
    cells = [nbformat.v4.new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    cells.insert(0, nbformat.v4.new_markdown_cell("# A page"))
    (folder / path).parent.mkdir(exist_ok=True)
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=notebook("kim/two-panels").metadata), folder / path)
    return path


def prose_page(folder, n):
    """The book's page without code, whose kernel starts soonest."""
    return write(folder, f"{n}/bibliography.ipynb")


def shown(page):
    return page.locator(f"#{page.evaluate(f'{PANEL}.id')}")


def wait_for_kernels(page, expected):
    for _ in range(600):
        if page.evaluate(RUNNING) == sorted(expected):
            break
        page.wait_for_timeout(100)
    assert page.evaluate(RUNNING) == sorted(expected)


def assert_at(panel, q):
    expect(panel.locator('.live-figure[data-ready] [data-name="mu"]')).to_have_text(f"{two_panel_mu(q, 0.5):.4f}")
    expect(panel.page.locator(ERRORS)).to_have_count(0)


def move(panel, q):
    """Only a kernel has the frame for a value between the stops."""
    box = panel.locator(".live-figure[data-ready]").get_by_label("Exact value").first
    box.fill(str(q))
    box.press("Enter")
    assert_at(panel, q)


def wait_until_replaced(page, element):
    page.wait_for_function("element => !element.isConnected", arg=element)


def test_kernels_that_were_only_read_are_stopped_and_come_back_unnoticed(lab, folder):
    chapter = write(folder, "chapter.ipynb", FIGURE, EXAMPLE, INTERACT)
    lab.evaluate(OPEN, chapter)
    panel = shown(lab)
    command(lab, "notebook:run-all-cells")  # to run the book's own cells is only reading
    move(panel, 1.37)
    panel.locator(HANDLE).first.press("ArrowRight")
    expect(panel.locator(".widget-readout").first).to_have_text("0.60")
    lab.evaluate(SAVE)
    file, figure = (folder / chapter).read_bytes(), panel.locator(".live-figure").element_handle()

    kept = [prose_page(folder, "worked"), prose_page(folder, "console"), write(folder, "own.ipynb", "'stabilitybook'")]
    lab.evaluate(OPEN, kept[0])
    lab.evaluate(RUN_AND_DELETE, "mine = 42")
    lab.evaluate(f"{PANEL}.dispose()")
    lab.evaluate(OPEN, kept[1])
    lab.evaluate(f"""() => jupyterapp.serviceManager.sessions.startNew(
      {{ path: "console-1", name: "", type: "console", kernel: {{ id: {PANEL}.sessionContext.session.kernel.id }} }}
    ).then((session) => session.dispose())""")
    lab.evaluate(OPEN, kept[2])
    kept.append("console-1")
    closed, left_open, *recent = (prose_page(folder, n) for n in range(4))
    lab.evaluate(OPEN, closed)
    lab.evaluate(f"{PANEL}.dispose()")
    for path in (left_open, *recent):
        lab.evaluate(OPEN, path)
    wait_for_kernels(lab, kept + recent)

    chapter = "renamed.ipynb"
    lab.evaluate("jupyterapp.serviceManager.contents.rename('chapter.ipynb', 'renamed.ipynb')")
    lab.locator(".lm-DockPanel .lm-TabBar-tab", has_text=chapter).click()
    wait_until_replaced(lab, figure)
    assert_at(panel, 1.37)
    expect(panel.locator(".widget-readout").first).to_have_text("0.60")
    expect(panel.locator(".widget-output img")).to_be_visible()
    assert not lab.evaluate(f"{PANEL}.model.dirty")
    assert (folder / chapter).read_bytes() == file
    wait_for_kernels(lab, [*kept, recent[1], chapter])

    # A reload brings back every tab, but no kernel.
    with lab.expect_response(lambda response: "/workspaces/" in response.url and response.request.method == "PUT"):
        command(lab, "application:toggle-left-area")
    lab.reload()
    wait_until_started(lab)
    expect(lab.locator(".lm-DockPanel .lm-TabBar-tab", has_text="bibliography")).to_have_count(4)
    lab.evaluate(OPEN, chapter)
    panel = shown(lab)
    move(panel, 2.22)
    assert lab.evaluate(RUNNING) == sorted([*kept, recent[1], chapter])

    # Notebook 7 has a browser tab for each page. They stop one another's kernels.
    figure = panel.locator(".live-figure").element_handle()
    with lab.context.new_page() as tab:
        for path in (closed, left_open):
            tab.goto(urljoin(lab.url, f"/notebooks/{path}"))
            tab.wait_for_function(f"window.jupyterapp && {PANEL}?.sessionContext?.session?.kernel?.status === 'idle'")
        wait_for_kernels(tab, [*kept, closed, left_open])
    panel.locator("h1").click()
    wait_until_replaced(lab, figure)
    assert_at(panel, 2.22)
    move(panel, 3.33)
    assert lab.evaluate(RUN_AND_DELETE, "print(column.panels[0].length)") in ("4", "4.0")
    lab.evaluate(OPEN, kept[0])
    assert lab.evaluate(RUN_AND_DELETE, "print(mine)") == "42"


def test_a_chapter_outlives_reloading_from_disk_clearing_and_the_closing_of_either_view(lab, folder):
    path = write(folder, "views.ipynb", FIGURE, PARAGRAPH, EXERCISE, EXAMPLE)
    lab.evaluate(OPEN, path)
    panel = shown(lab)
    expect(panel).to_contain_text("effective length 8.31")
    for saved in (False, True):
        move(panel, 1.37)
        if saved:
            lab.evaluate(SAVE)
            move(panel, 2.22)
        lab.evaluate(f"{PANEL}.context.revert()")
        assert_at(panel, 1.37 if saved else 1)
        expect(panel.locator(".sb-exercise[data-ready]")).to_have_count(1)
        lab.wait_for_function(f"!{PANEL}.model.dirty")

    lab.evaluate(RUN_AND_DELETE, "root = 'mine'")
    for clear in ("notebook:clear-all-cell-outputs", "notebook:restart-clear-output"):
        figure = panel.locator(".live-figure").element_handle()
        lab.evaluate("name => void jupyterapp.commands.execute(name)", clear)
        if "restart" in clear:
            lab.locator(".jp-Dialog .jp-mod-accept").click()
        wait_until_replaced(lab, figure)
        expect(panel.locator(".sb-exercise[data-ready]")).to_have_count(1)
        assert_at(panel, 1.37)
        expect(panel.locator(".jp-CodeCell").last.locator(".jp-OutputArea-child")).to_have_count(0)
        assert (lab.evaluate(RUN_AND_DELETE, "print(root)") == "mine") == ("restart" not in clear)

    for closing, q in ((1, 2.22), (0, 3.33)):
        first = lab.evaluate(f"{PANEL}.id")
        command(lab, "docmanager:clone")
        lab.wait_for_function(f"{PANEL}.id !== '{first}'")
        views = [lab.locator(f"#{first}"), shown(lab)]
        move(views[1], q - 1)
        assert_at(views[0], q - 1)
        views[closing].evaluate("node => [...jupyterapp.shell.widgets('main')].find((w) => w.node === node).dispose()")
        panel = views[1 - closing]
        move(panel, q)
        lab.evaluate(SAVE)
        (output,) = nbformat.read(folder / path, 4).cells[1].outputs
        assert f"{two_panel_mu(q, 0.5):.4f}" in output.data["text/html"]
        assert output.metadata.stabilitybook.view.model_id
    command(lab, "notebook:clear-all-cell-outputs")
    assert_at(panel, 3.33)
    move(panel, 1.37)
    lab.evaluate(f"{PANEL}.dispose()")
    lab.wait_for_timeout(1000)  # A picture of a moved figure is made after a pause.


def test_a_saved_interact_states_the_value_of_every_kind_of_control(lab, folder):
    with run_notebook(lab, write(folder, "controls.ipynb", CONTROLS)) as panel:
        panel.locator(".widget-slider", has_text="0.20").locator(HANDLE).press("ArrowRight")
        panel.locator(".widget-dropdown select").select_option("fixed")
        panel.locator(".widget-checkbox input").uncheck()
        expect(panel.locator(".widget-output")).to_contain_text("twice k is 0.6")
        lab.wait_for_function(f"{PANEL}.sessionContext.kernelDisplayStatus === 'idle'")
        expect(panel.locator(".widget-output img")).to_be_visible()
        lab.evaluate(SAVE)
        expect(panel.locator(".widget-dropdown")).to_be_visible()
    saved = nbformat.read(folder / "controls.ipynb", 4)
    words = saved.cells[1].outputs[0].data["text/plain"]
    assert set(words.removeprefix("Controls as left: ").removesuffix(".").split(", ")) == {
        *("k = 0.3", "n = 3", "on = False", "name = <b>$a$ & $b$", "ends = fixed", "span = 2 to 7", "log = 100"),
        *("grade = S235", "axes = x and z", "day = 1940-11-07", "colour = red"),
    }
    assert "hunter2" not in json.dumps(saved)
    html = nbconvert.HTMLExporter().from_notebook_node(saved)[0]
    assert "ends = fixed" in html
    assert "name = &lt;b&gt;$a$ &amp; $b$" in html
    saved.cells[0].source += "\n\nHanded in."  # so that its signature no longer holds
    nbformat.write(saved, folder / "handed-in.ipynb")
    with open_notebook(lab, "handed-in.ipynb") as panel:
        for text in (words, "twice k is 0.6"):
            expect(panel.locator(".jp-OutputArea")).to_contain_text(text)
        expect(panel.locator(".jp-OutputArea img")).to_be_visible()
