"""The book in JupyterLab and Notebook 7: the extension in `labextensions/`, and what it asks of the kernel."""

import hashlib
import inspect
import json
import os
import re
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote

from stabilitybook import _edition
from stabilitybook._working import original

__all__: list[str] = []

EXTENSIONS = Path(__file__).with_name("labextensions")
# It is kept here, since a notebook cannot vouch for itself. `tools/known_cells.py` writes it.
KNOWN = Path(__file__).with_name("known_cells.txt")
_CHAPTERS = r"stabilitybook\.(?:figures|exercises)(?:\.[A-Za-z]\w*)*"
# A whole cell that has no code of its own. Notebooks of earlier releases have the number.
_ONLY_SHOWS = re.compile(
    rf"from (?P<module>{_CHAPTERS}) import (?P<name>[A-Za-z]\w*)\n+"
    r"(?P=name)(?:\.(?P<member>[A-Za-z]\w*))?\(\)(?:\.numbered\(\d+\))?\n*",
    re.ASCII,
)

_visited = time.time()  # when the reader was last at this kernel's notebook
_recognised: set[str] = set()  # the book's cells that this kernel has been shown, which may have changed since
_held: dict[str, Any] = {}  # the reader's variables, while the book's cells run


def digest(sources: Sequence[str]) -> str:
    return hashlib.sha256("\0".join(sources).encode(errors="replace")).hexdigest()[:24]


def function_shown(source: str) -> Callable[[], Any] | None:
    """The public function of the book's figures or exercises that a cell imports and calls, if it does nothing else."""
    if cell := _ONLY_SHOWS.fullmatch(source):
        with suppress(Exception):  # A module may be missing or broken. The cell says so when the reader runs it.
            value = getattr(__import__(cell["module"], fromlist=[cell["name"]]), cell["name"])
            function = getattr(value, cell["member"]) if cell["member"] else value
            # A module also holds what it has imported from elsewhere.
            if inspect.isfunction(function) and re.fullmatch(_CHAPTERS, function.__module__):
                inspect.signature(function).bind()
                return function
    return None


def recognise(sources: Sequence[str]) -> str:
    """Which of a notebook's code cells are the book's own, unedited, and so may run unasked.

    One letter for each: `a` if it runs alone, `b` if it needs those before it, which are then the book's own too, and
    `-` for any other. A cell that only shows a function of the book is the book's own, whoever typed it.
    """
    known = set(KNOWN.read_text(encoding="ascii").split())

    def letter(n: int, source: str) -> str:
        if digest([source]) in known or function_shown(source):
            return "a"
        return "b" if digest(sources[: n + 1]) in known else "-"

    return "".join(letter(n, source) for n, source in enumerate(sources))


def place(name: str, sources: Sequence[str]) -> dict[str, Any] | None:
    """If the notebook `name` is a page of the edition: all the `pages`, and its `links`, each as words and address.

    A renamed or copied notebook is the page of which it holds most of the cells.
    """
    root, here, held = _edition.folder(), Path(_shell().starting_dir).resolve(), {text.strip() for text in sources}
    pages = [entry.name for entry in _edition.pages(root)]
    files = [_edition.file_of(root, page) for page in pages]

    def share(n: int) -> float:
        cells = _edition.cells(files[n])
        return sum(source in held for _, source, _ in cells) / max(len(cells), 1)

    paths = [file.resolve() for file in files]
    n = paths.index(here / name) if here / name in paths else max(range(len(files)), key=share)
    if paths[n] != here / name and share(n) <= 0.5:
        return None
    # A hub hands out the notebooks alone. They then lie as they do in the shipped book.
    start = here if here.is_relative_to(root.resolve()) else (root.resolve() / pages[n]).parent

    def link(words: str, target: int) -> list[list[str]]:
        if not 0 <= target < len(pages):
            return []
        address = Path(os.path.relpath(root.resolve() / (pages[target] + files[target].suffix), start)).as_posix()
        return [[words.format(_edition.title(files[target])), address]] if (here / address).is_file() else []

    return {"pages": pages, "links": link("← {}", n - 1) + link("Contents", 0) + link("{} →", n + 1)}


def _shell() -> Any:
    from IPython.core.getipython import get_ipython  # The commands import this module, and need no IPython.

    return get_ipython()


def describe(sources: Sequence[str]) -> dict[str, Any]:
    """The `letters` of `recognise`, and whether this kernel is `unused`, or has run something of the reader's `own`."""
    shell, letters = _shell(), recognise(sources)
    _recognised.update(source.strip() for source, letter in zip(sources, letters, strict=True) if letter != "-")
    history = shell.history_manager.input_hist_raw[1:]
    forgotten = len(history) != shell.execution_count - 1  # as after %reset
    own = forgotten or any(cell.strip() not in _recognised for cell in history)
    return {"letters": letters, "unused": shell.execution_count == 1, "own": own}


def hold_variables() -> None:
    _held.update({name: value for name, value in _shell().user_ns.items() if not name.startswith("_")})


def put_back_variables() -> bool:
    _shell().user_ns.update(_held)
    _held.clear()
    return True


def visit() -> None:
    global _visited
    _visited = time.time()


def spare(path: str, sources: Sequence[str]) -> dict[str, float] | None:
    """When this kernel was `visited`, and its `size`, if it is for a page of the book and holds nothing else."""
    import psutil  # type: ignore[import-untyped]  # It comes with every kernel.

    kernel = describe(sources)
    letters = [letter for source, letter in zip(sources, kernel["letters"], strict=True) if source.strip()]
    if letters:  # A reader may have added cells to a chapter, or copied a few from it.
        is_page = 2 * letters.count("-") < len(letters)
    else:
        is_page = any(page.name == Path(path).name for page in (original() / "book").rglob("*.ipynb"))
    if kernel["own"] or not is_page:
        return None
    return {"visited": _visited, "size": psutil.Process().memory_info().rss}


def answer(question: str, *arguments: Any) -> str:
    """For `ask` in kernels.js. It is quoted, so that it holds no character that `repr` would escape."""
    return quote(json.dumps(globals()[question](*arguments)))
