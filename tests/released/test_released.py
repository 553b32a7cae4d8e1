"""What readers kept from a release still works. Each archive here holds that release's notebooks."""

import json
import re
import runpy
import tarfile
from pathlib import Path

import pytest

from pages import PAGES, ROOT, run_cells

# The changelog's upgrade step, for the cells of these pages that leave open how their flanges are held.
FLANGED = {"ono/three-stresses", "ono/curling-flange", "ono/frame-knee", "ono/limits"}
FLANGES = re.compile(r"(CurvedSection\([^()\[]*(?:layers=layers|\[(?:\([^()]*\),? ?){3}\]))\)")
SHOW_COLUMN = re.compile(r"^.*show_column.*$", re.M)  # The changelog says that it is gone.


def released_cells():
    for path in sorted(Path(__file__).parent.glob("*.tar.xz")):
        with tarfile.open(path) as archive:
            for file in (file for file in archive if file.name.endswith(".ipynb")):
                cells = json.load(archive.extractfile(file))["cells"]
                code = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
                page = file.name.removeprefix("book/").removesuffix(".ipynb")
                yield pytest.param(page, code, id=f"{path.name.partition('.')[0]}-{page}")


@pytest.mark.parametrize(("page", "cells"), sorted(released_cells(), key=lambda case: case.values[0]))
def test_a_released_page_keeps_its_address_and_its_notebook_runs(page, cells):
    assert page in PAGES
    if page in FLANGED and any(map(FLANGES.search, cells)):
        with pytest.raises(ValueError, match="flanges="):
            run_cells(cells, page)
        cells = [FLANGES.sub(r'\1, flanges="stiffened")', cell) for cell in cells]
    run_cells([SHOW_COLUMN.sub("", cell) for cell in cells], page)


def test_the_package_knows_the_cells_and_files_of_this_book_and_of_each_release_and_no_others():
    for path, text in runpy.run_path(str(ROOT / "tools/known_cells.py"))["records"]().items():
        assert path.read_text(encoding="ascii") == text, "run python tools/known_cells.py"
