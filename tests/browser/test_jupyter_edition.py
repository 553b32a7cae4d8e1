"""A lecturer's shortened edition with a chapter of their own, in JupyterLab."""

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell
from playwright.sync_api import expect

from jupyter_lab import SAVE, open_notebook, running_lab
from pages import copy_book
from publish.own_edition import showing, write_chapter, write_contents
from publish.small_book import code, write_notebook

expect.set_options(timeout=60_000)
MINE = "book/mine/my-chapter.ipynb"
PANEL = "jupyterapp.shell.currentWidget"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = copy_book(tmp_path_factory.mktemp("lecturer"))
    write_chapter(root, "add", "take")
    write_contents(root, "yokota/practice", "mine/my-chapter", "courses/classroom", "courses/progress")
    return root


@pytest.fixture(scope="module")
def lab(browser, folder, tmp_path_factory):
    with running_lab(browser, folder, tmp_path_factory.mktemp("jupyter")) as page:
        yield page


def test_a_new_chapter_fills_itself_and_its_numbers_follow_its_cells(lab, folder):
    for module in ("stabilitybook", "numpy", "yaml", "matplotlib"):
        (folder / f"book/mine/{module}.py").write_text("open('imported', 'w').close()")
    notebook = nbformat.read(folder / MINE, 4)
    notebook.cells.insert(0, new_markdown_cell("Of an earlier release", metadata={"tags": ["navigation"]}))
    notebook.cells.append(showing("exercises", "getpid"))
    nbformat.write(notebook, folder / MINE)
    with open_notebook(lab, MINE) as panel:
        expect(panel.locator(".sb-exercise .sb-exercise-title")).to_have_text(
            ["Exercise 1. Add", "Exercise 2. Take away"]
        )
        expect(panel.locator(".live-figure[data-ready] figcaption")).to_have_text("Figure 1. A ramp.")
        expect(panel.locator("a[href='#figure-ramp'], a[href='#exercise-take-away']")).to_have_text(
            ["exercise 2", "Figure 1"]
        )
        expect(panel.locator("nav.sb-neighbours")).to_have_text(
            ["← Today's practice · Contents · Running a class →"] * 2
        )
        expect(panel.locator(".jp-MarkdownCell", has_text="Of an earlier release")).to_be_hidden()
        assert lab.evaluate(f"[{PANEL}.model.dirty, {PANEL}.model.cells.get(6).executionCount]") == [False, None]
        assert not [*folder.rglob("imported")]

        lab.evaluate(f"{PANEL}.content.moveCell(5, 4)")
        expect(panel.locator(".sb-exercise .sb-exercise-title")).to_have_text(
            ["Exercise 1. Take away", "Exercise 2. Add"]
        )
        expect(panel.locator("a[href='#exercise-take-away']")).to_have_text("exercise 1")
        lab.evaluate(SAVE)
        saved = nbformat.read(folder / MINE, 4).cells
        assert "Exercise 1.</span> Take away" in saved[4].outputs[0].data["text/html"]
        assert "[exercise n]" in saved[1].source

        # The reader's own cells find their own modules.
        run = f"{PANEL}.sessionContext.session.kernel.requestExecute({{code: 'import own'}}).done"
        (folder / "book/mine/own.py").write_text("")
        assert lab.evaluate(f"{run}.then(({{content}}) => content.status)") == "ok"

        panel.get_by_role("link", name="Running a class").last.click()
        lab.wait_for_function(f"{PANEL}.context.path === 'book/courses/classroom.ipynb'")
        with open_notebook(lab, "book/courses/classroom.ipynb"):  # It has no code.
            other = lab.locator("#" + lab.evaluate(f"{PANEL}.id"))
            expect(other.locator("nav.sb-neighbours").first).to_have_text("← Mine & yours · Contents · Your progress →")


def test_the_front_page_and_the_progress_follow_the_contents(lab, folder):
    write_chapter(folder, "add", "take")
    with open_notebook(lab, "book/intro.ipynb") as panel:
        contents = panel.locator(".sb-text a")
        expect(contents).to_have_text(["Today's practice", "Mine & yours", "Running a class", "Your progress"])
        expect(panel.locator("figcaption").first).to_contain_text("Figure 1. A member that")
        expect(panel.locator(".jp-MarkdownCell", has_text="Kim (1940)")).to_be_hidden()
        expect(panel.locator(".jp-MarkdownCell", has_text="Masts and thin walls")).to_be_hidden()
        expect(panel.locator(".jp-MarkdownCell", has_text="Yokota (1941)")).to_be_visible()
    with open_notebook(lab, "book/courses/progress.ipynb") as panel:
        expect(panel.locator('[data-page="book/mine/my-chapter"] td')).to_have_text(["0 of 2", "0 of 1"])


def test_a_readers_own_notebook_gets_no_numbers_and_no_neighbours(lab, folder):
    write_notebook(folder / "book/kim/notes.ipynb", "# Notes", showing("figures", "ramp"), code("1 + 1"))
    with open_notebook(lab, "book/kim/notes.ipynb") as panel:
        expect(panel.locator(".live-figure[data-ready] figcaption")).to_have_text("A ramp.")
        expect(panel.locator("nav.sb-neighbours")).to_have_count(0)
