"""Finds each chapter's exercises and predictions, for the page of progress in Jupyter. On the web the build does."""

import json
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from stabilitybook import _edition
from stabilitybook.jupyter import function_shown
from stabilitybook.live import Exercise, Prediction
from stabilitybook.live.page import building
from stabilitybook.live.progress import TASK, Chapter, Progress

_FRONT = "stabilitybook.figures.front"


def _ids(cell: dict[str, Any]) -> Iterator[str]:
    """What a cell showed when it was saved, or else what it will show, if that is safe to try."""
    outputs = cell.get("outputs", ())
    if html := "".join("".join(output.get("data", {}).get("text/html", "")) for output in outputs):
        yield from TASK.findall(html)
    elif cell["cell_type"] == "code" and (function := function_shown("".join(cell["source"]))):
        with suppress(Exception):  # The chapter itself shows what is wrong with it.
            if isinstance(shown := function(), Exercise | Prediction):
                yield shown.id


def _read(path: Path, page: str) -> tuple[Chapter, dict[str, Any]] | None:
    """A notebook's exercises and predictions, and its records of them. None if it cannot be read."""
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        notebook = json.loads(path.read_bytes())
        ids = tuple(name for cell in notebook["cells"] for name in _ids(cell))
        kept = notebook["metadata"].get("stabilitybook", {"version": 1})
        if kept["version"] == 1:
            chapter = Chapter(page, _edition.title(path), Path(os.path.relpath(path)).as_posix(), ids)
            return chapter, {key: record for key, record in kept.get("memory", {}).items() if key in ids}
    return None


def _moved(page: str, others: list[Path]) -> Path | None:
    """A notebook that the reader has renamed or moved is known by the module whose exercises it shows."""
    module = f"{__package__}.{page.partition('/')[2].replace('/', '.').replace('-', '_')}"
    for path in others:
        shown = filter(None, (function_shown(source) for _, source, _ in _edition.cells(path)))
        if {function.__module__ for function in shown} & {module if page != "book/intro" else _FRONT}:
            return path
    return None


def _notebooks(book: Path) -> Iterator[tuple[str, Path]]:
    """Each page, with its notebook. A hub may hand out the folder `book` without a _toc.yml."""
    root = book.parent
    inside = [*book.glob("*.ipynb"), *sorted(book.glob("[!._]*/*.ipynb"))]
    if (root / "_toc.yml").is_file():
        listed = {entry.name: root / f"{entry.name}.ipynb" for entry in _edition.pages(root)}
    else:
        listed = {path.relative_to(root).with_suffix("").as_posix(): path for path in inside}
    others = sorted({*inside, *root.glob("[!._]*/*.ipynb"), *root.glob("*.ipynb")} - {*listed.values()})
    for page, path in listed.items():
        if found := path if path.is_file() else _moved(page, others):
            yield page, found


def progress(book: str | Path = "..") -> Progress:
    """The reader's progress by chapter: from the browser's storage on the web, and else from the notebooks.

    Parameters
    ----------
    book : str or pathlib.Path
        The folder `book`, as seen from the notebook that calls this.

    Returns
    -------
    Progress
        It shows itself as the last line of a cell.
    """
    if building():
        return Progress()
    folder = Path(book).resolve()
    chapters, saved, unread = [], {}, []
    for page, path in _notebooks(folder):
        if (found := _read(path, page)) is None:
            unread.append(page)
        elif found[0].has_tasks:
            chapters.append(found[0])
            saved[page] = found[1]
    return Progress(chapters, saved, unread, Path(os.path.relpath(folder)).as_posix())
