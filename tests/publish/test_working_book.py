"""Whose chapter code an import finds: the book that a command names, or else the shipped one."""

import sys

from publish.small_book import succeed

SHOW = "from stabilitybook.exercises.kim.two_panels import read_the_curve; print(read_the_curve().title)"
MINE = "from stabilitybook.live import Exercise\ndef read_the_curve(): return Exercise({!r}, 'Why?', 'So.')"


def write_module(root, title):
    (path := root / "book/exercises/kim/two_panels.py").parent.mkdir(parents=True, exist_ok=True)
    path.write_text(MINE.format(title))
    return path


def test_modules_beside_a_notebook_are_not_imported_unasked(tmp_path):
    folder = write_module(tmp_path, "Somebody's").parent
    (tmp_path / "_toc.yml").touch()
    for here in (tmp_path, folder):
        assert "Somebody's" not in succeed(sys.executable, "-c", SHOW, cwd=here, STABILITYBOOK_FOLDER="")


def test_a_kernel_of_lab_shows_a_saved_edit_and_takes_missing_modules_from_the_shipped_book(tmp_path):
    path = write_module(tmp_path, "Mine")
    cells = [
        SHOW,
        f"_ = open({str(path)!r}, 'w').write({MINE.format('Mine, edited')!r})",
        SHOW,
        "from stabilitybook.exercises.kim import supports; print(len(supports.HOMEWORK) > 0)",
    ]
    kernel = f"import IPython; shell = IPython.InteractiveShell.instance(); [shell.run_cell(c) for c in {cells!r}]"
    said = succeed(sys.executable, "-c", kernel, STABILITYBOOK_FOLDER=str(tmp_path), IPYTHONDIR=str(tmp_path / "i"))
    assert said.splitlines() == ["Mine", "Mine, edited", "True"]
