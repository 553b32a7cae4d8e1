"""A reader's answers in JupyterLab: through views, tabs, renaming and discarding, and as they are handed in."""

import json
import math
import secrets
import shutil

import nbconvert
import nbformat
import pytest
from playwright.sync_api import expect

from jupyter_lab import OPEN, SAVE, command, open_notebook, running_lab, wait_until_started
from pages import ROOT
from stabilitybook.exercises.kim import two_panels
from workbench.driving import assert_shows, enter, press, strut

expect.set_options(timeout=60_000)
PANEL = "jupyterapp.shell.currentWidget"
SOURCES = (
    "from stabilitybook.live import Exercise, Part, Prediction\n"
    "parts = [Part('a', 11, mistakes={5: 'Unasked reply'}), Part('b', 22, mistakes={44: 'You took $2b$.'})]\n"
    "Exercise('Two', 'q', 's', parts=parts, hints=['h'])",
    "Prediction('Pick', 'q', 'Because.', choices={'Up': 'No.', 'Down': '', 'Out': 'Unasked reply'}, right='Down')",
    "from stabilitybook.laboratory import SouthwellPlot\nSouthwellPlot()",
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("reader") / "stability-book"


@pytest.fixture(scope="module")
def lab(browser, folder, tmp_path_factory):
    with running_lab(browser, folder, tmp_path_factory.mktemp("jupyter")) as page:
        page.on("dialog", lambda dialog: dialog.accept())  # "Leave with unsaved changes?"
        yield page


@pytest.fixture(scope="module")
def blank(lab, folder):
    """A small notebook, run and saved, so that its copies are trusted and need no run."""
    cells, metadata = (
        [*map(nbformat.v4.new_code_cell, SOURCES)],
        nbformat.read(ROOT / "book/intro.ipynb", 4).metadata,
    )
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=metadata), folder / "blank.ipynb")
    with open_notebook(lab, "blank.ipynb") as panel:
        command(lab, "notebook:run-all-cells")
        expect(panel.locator(".sb-southwell[data-ready]")).to_have_count(1)
        lab.evaluate(SAVE)
    return folder / "blank.ipynb"


@pytest.fixture(autouse=True)
def nothing_open(lab):
    lab.evaluate("[...jupyterapp.shell.widgets('main')].forEach((widget) => widget.context && widget.dispose())")


def shown(page):
    return page.locator(f"#{page.evaluate(f'{PANEL}.id')}")


def answer(panel, n, text):
    panel.locator(".sb-answer input").nth(n).fill(text)
    panel.locator(".sb-answer input").nth(n).press("Enter")


def assert_boxes(panel, *texts):
    for n, text in enumerate(texts):
        expect(panel.locator(".sb-answer[data-ready] input").nth(n)).to_have_value(text)


def visit(page, path):
    page.evaluate(OPEN, path)
    page.wait_for_function(f"path => {PANEL}?.context?.path === path", arg=path)
    return shown(page)


def origin(page):
    return page.url.partition("/lab")[0]


def reopen(page, path):
    """In a workspace of its own, since the last one may list files that have been renamed."""
    page.goto(f"{origin(page)}/lab/workspaces/{secrets.token_hex(4)}")
    wait_until_started(page)
    return visit(page, path)


def rename(page, old, new):
    page.evaluate("paths => jupyterapp.serviceManager.contents.rename(...paths).then(() => null)", [old, new])


def test_views_and_tabs_share_their_answers(lab, folder, blank):
    shutil.copy(blank, folder / "views.ipynb")
    with open_notebook(lab, "views.ipynb"), lab.context.new_page() as other:
        first = shown(lab)
        command(lab, "docmanager:clone")
        lab.wait_for_function(f"id => {PANEL}.id !== id", arg=first.get_attribute("id"))
        second = shown(lab)
        other.goto(f"{origin(lab)}/lab/workspaces/other")
        wait_until_started(other)
        visit(other, "views.ipynb")

        answer(first, 0, "11")
        second.locator(".sb-answer label").nth(1).click()
        lab.keyboard.type("44\n")
        expect(first.locator(".sb-verdict mjx-container")).to_be_visible()  # the reply, typeset
        first.get_by_role("radio", name="Up").check()
        first.get_by_role("button", name="Commit").click()
        for panel in (first, second, shown(other)):
            assert_boxes(panel, "11", "44")
            expect(panel.get_by_role("radio", name="Up")).to_be_checked()

        lab.evaluate(f"{PANEL}.dispose()")  # the first view
        visit(lab, "views.ipynb")
        lab.evaluate(SAVE)
        answer(shown(other), 1, "22")  # in a tab that knows the file only as it was before that save
        assert_boxes(second, "11", "22")
        other.close()
        assert_boxes(reopen(lab, "views.ipynb"), "11", "22")


def test_unsaved_answers_follow_their_file_until_they_are_discarded(lab, folder, blank):
    (folder / "week").mkdir()
    shutil.copy(blank, folder / "week/old.ipynb")
    visit(lab, "week/old.ipynb")
    answer(shown(lab), 0, "11")
    rename(lab, "week/old.ipynb", "week/new.ipynb")
    rename(lab, "week", "monday")
    shutil.copy(blank, folder / "monday/old.ipynb")
    assert_boxes(reopen(lab, "monday/old.ipynb"), "", "")

    answer(shown(lab), 1, "22")
    (folder / "monday/old.ipynb").rename(folder / "monday/moved-outside.ipynb")
    shutil.copy(blank, folder / "monday/old.ipynb")
    assert_boxes(reopen(lab, "monday/old.ipynb"), "", "")
    lab.evaluate(f"{PANEL}.dispose()")

    visit(lab, "monday/new.ipynb")
    assert_boxes(shown(lab), "11", "")
    lab.evaluate(SAVE)
    answer(shown(lab), 1, "1")
    lab.evaluate(f"{PANEL}.context.revert()")
    assert_boxes(shown(lab), "11", "")
    answer(shown(lab), 1, "2")
    lab.evaluate(f"{PANEL}.close()")
    lab.get_by_role("button", name="Discard").click()
    expect(lab.locator(".jp-NotebookPanel")).to_have_count(0)
    with open_notebook(lab, "monday/new.ipynb") as panel:
        assert_boxes(panel, "11", "")


def test_save_as_copies_the_answers_and_leaves_them_unsaved_in_the_original(lab, folder, blank):
    shutil.copy(blank, folder / "original.ipynb")
    answer(visit(lab, "original.ipynb"), 0, "11")
    lab.evaluate(f"void {PANEL}.context.saveAs().then(() => (window.copied = true))")
    lab.locator(".jp-Dialog input").fill("copy.ipynb")
    lab.locator(".jp-Dialog input").press("Enter")
    lab.wait_for_function("window.copied")
    answer(shown(lab), 1, "22")
    assert_boxes(reopen(lab, "original.ipynb"), "11", "22")
    assert_boxes(visit(lab, "copy.ipynb"), "11", "")


def test_a_handed_in_copy_shows_the_answers_untrusted_and_exported(lab, folder, blank):
    shutil.copy(blank, folder / "mine.ipynb")
    with open_notebook(lab, "mine.ipynb") as panel:
        answer(panel, 0, "7")
        lab.evaluate(SAVE)
        answer(panel, 0, "11.0")
        answer(panel, 1, "<b>$2$")
        panel.get_by_role("radio", name="Down").check()
        panel.get_by_role("button", name="Commit").click()
        panel.locator("textarea").fill("\n".join(f"{P}\t{0.8 * P / (12 - P):.5f}" for P in range(11)))
        lab.evaluate(SAVE)
        expect(panel.locator(".sb-given")).to_have_count(0)
    notebook = nbformat.read(folder / "mine.ipynb", 4)
    assert "11.0 Right." in notebook.cells[0].outputs[0].data["text/plain"]
    words = ["Typed: 11.0 Right.", "Typed: <b>$2$ It could not be read.", "Predicted: Down Right."]

    def assert_words(page):
        expect(page.locator("body")).to_contain_text(words[0], use_inner_text=True)
        text = "".join(page.locator(".sb").all_inner_texts())
        assert all(line in text for line in words)
        assert "Typed: 7" not in text
        assert "Unasked reply" not in text

    notebook.cells.append(nbformat.v4.new_markdown_cell("Handed in."))  # so that its signature no longer holds
    nbformat.write(notebook, folder / "handed-in.ipynb")
    with open_notebook(lab, "handed-in.ipynb") as panel:
        assert_words(lab)
        expect(panel.locator(".sb input:visible, .sb button:visible")).to_have_count(0)
        expect(panel.locator("pre.sb-given")).to_contain_text("Critical load 12")
        expect(panel.locator("figure :is(img, svg):visible")).to_have_count(0)

    (folder / "export.html").write_text(nbconvert.HTMLExporter().from_notebook_node(notebook)[0], encoding="utf-8")
    for scripts in (False, True):
        with lab.context.browser.new_context(java_script_enabled=scripts, offline=True) as context:
            page = context.new_page()
            page.goto((folder / "export.html").as_uri())
            if not scripts:
                assert_words(page)
                continue
            assert_boxes(page, "11.0", "<b>$2$")
            expect(page.locator(".sb-answer").first).to_have_attribute("data-verdict", "right")
            expect(page.get_by_role("radio", name="Down")).to_be_checked()
            expect(page.locator('[data-readout="critical_load"]')).to_contain_text("12")


def test_a_notebook_handed_in_from_the_last_release_shows_its_answers(lab, folder):
    shutil.copy(ROOT / "tests/released/answered.ipynb", folder)
    with open_notebook(lab, "answered.ipynb") as panel:
        expect(panel).to_contain_text("Typed: 11 Right.", use_inner_text=True)
        expect(panel).to_contain_text("Predicted: Up Wrong.", use_inner_text=True)
        assert "Unasked reply" not in "".join(panel.locator(".sb").all_inner_texts())
        assert not lab.evaluate(f"{PANEL}.model.dirty")
        command(lab, "notebook:run-all-cells")
        assert_boxes(panel, "11", "44")


def test_progress_counts_and_exports_what_is_answered_now_wherever_the_chapter_is(lab, folder):
    page, exercise = "book/kim/two-panels", two_panels.read_the_curve()
    notebook = nbformat.read(folder / f"{page}.ipynb", 4)
    notebook.cells = [cell for cell in notebook.cells if cell.cell_type != "code" or "read_the_curve" in cell.source]
    nbformat.write(notebook, folder / f"{page}.ipynb")
    with open_notebook(lab, "book/courses/progress.ipynb"):
        table = shown(lab)
        row = table.locator(f'tr[data-page="{page}"]')
        expect(row.locator("td").first).to_have_text("0 of 1")
        rename(lab, f"{page}.ipynb", "book/kim/week 1.ipynb")
        with open_notebook(lab, "book/kim/week 1.ipynb"):
            for n, part in enumerate(exercise.parts):
                answer(shown(lab), n, repr(part.answer))
            for _ in range(2):
                visit(lab, "book/courses/progress.ipynb")
                expect(row.locator("td").first).to_have_text("1 of 1")
                with lab.expect_download() as download:
                    table.get_by_role("button", name="Save to a file").click()
                assert json.loads(download.value.path().read_bytes())["pages"][page][exercise.id]["done"]
                old = row.element_handle()
                command(lab, "notebook:run-all-cells")
                lab.wait_for_function("row => !row.isConnected", arg=old)
            row.get_by_role("link").click()
            lab.wait_for_function(f"{PANEL}.context.path === 'book/kim/week 1.ipynb'")
        visit(lab, "book/courses/progress.ipynb")
        expect(row.locator("td").first).to_have_text("0 of 1")  # it was closed unsaved


def test_a_notebook_of_the_first_release_keeps_its_workbenchs_columns(lab, folder):
    memory = {"workbench": [strut("Mine", 1), strut("Mine", 2)]}
    metadata = {"kernelspec": {"name": "python3", "display_name": "Python"}}
    metadata["stabilitybook"] = {"version": 1, "memory": memory}
    cells = [nbformat.v4.new_code_cell("from stabilitybook.workbench import Workbench\nWorkbench()")]
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=metadata), folder / "columns.ipynb")
    visit(lab, "columns.ipynb")
    command(lab, "notebook:run-all-cells")
    bench = shown(lab).locator(".sb-workbench")
    assert_shows(bench, 2 * math.pi**2)
    press(bench, "Undo")
    assert_shows(bench, math.pi**2)
    press(bench, "New")
    enter(bench, "EI, panel 1", "45,000")
    lab.keyboard.press("Escape")
    enter(bench, "EI, panel 1", "3000")
    lab.evaluate(SAVE)
    columns = nbformat.read(folder / "columns.ipynb", 4).metadata.stabilitybook.memory.workbench.columns
    assert [(column.file.name, column.file.panels[0].EI) for column in columns] == [("Mine", 1), ("Column 1", 3000)]
