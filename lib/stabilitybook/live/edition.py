"""What a page can know of the edition that it stands in: the other pages, and its own figures' numbers."""

import os
import posixpath
import sys
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from stabilitybook import _edition
from stabilitybook.live.page import building
from stabilitybook.live.text import render

__all__ = ["link", "pages"]

_shown: dict[str, list[str]] = {}  # by a cell's source: the anchors of what its last run showed
_runs: set[str] = set()


def pages() -> dict[str, str]:
    """The edition's pages in reading order, such as `book/kim/two-panels`, each with the caption of its part."""
    parts = {entry.name: entry.part for entry in _edition.pages(_edition.folder())}
    listed = os.environ.get("STABILITYBOOK_PAGES", "").splitlines()  # The build names them in alphabetical order.
    return {page: part for page, part in parts.items() if not listed or page in listed}


def link(page: str, start: str, anchor: str = "") -> str:
    """HTML of a link to one of `pages`, under its title, for a notebook in the folder `start`, such as `book/kim`."""
    address = quote(posixpath.relpath(page, start))
    file = None if building() else _edition.file_of(_edition.folder(), page)
    # The build gives an empty link its title, so that no notebook has to run again when another one is edited.
    suffix, text = (file.suffix, render(_edition.title(file), inline=True)) if file else (".ipynb", "")
    return f'<a href="{address}{suffix}{escape(f"#{anchor}" if anchor else "")}">{text}</a>'


def number_html(anchor: str, given: int | None, otherwise: str = "") -> str:
    """The words "Figure 3." for `figure-NAME`, or "Exercise 3.", marked for those who know the whole page.

    The build (publish/outline.py) and the JupyterLab extension (place.js) put in the number, unless it is `given`.
    """
    place = None if building() else _place(anchor)
    words = f"{anchor.partition('-')[0].title()} {number}." if (number := given or place) else otherwise
    return f'<span class="sb-number" data-anchor="{anchor}" data-given="{given or ""}">{words}</span>'


def _place(anchor: str) -> int | None:
    """The number in a Jupyter without our extension, if it is certain.

    That takes a cell of one of the edition's pages, run after the cells of hidden code that stand above it there.
    """
    shell = "IPython" in sys.modules and sys.modules["IPython"].get_ipython()
    request: dict[str, Any] = getattr(shell, "get_parent", dict)()
    running = request.get("content", {}).get("code", "").strip()
    if not shell or not running:
        return None
    if (run := request["header"]["msg_id"]) not in _runs:
        _runs.add(run)
        _shown[running] = []
    _shown.setdefault(running, []).append(anchor)
    ran = {source.strip() for source in shell.history_manager.input_hist_raw}
    with suppress(OSError, ValueError):  # A slip in _toc.yml must not cost the reader a figure.
        root = _edition.folder()
        files = (_edition.file_of(root, entry.name) for entry in _edition.pages(root))
        for file in sorted(files, key=lambda file: file.parent != Path.cwd()):  # Its own folder is the likeliest.
            cells = _edition.cells(file)
            sources = [source for _, source, _ in cells]
            so_far = cells[: sources.index(running) + 1] if running in sources else []
            if so_far and all(source in ran for _, source, tags in so_far if "remove-input" in tags):
                kind = anchor.partition("-")[0]
                return sum(name.startswith(kind) for _, source, _ in so_far for name in _shown.get(source, ()))
    return None
