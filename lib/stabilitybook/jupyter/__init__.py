"""The book in JupyterLab and Notebook 7: the extension in `labextensions/`, and what it asks of the kernel."""

import hashlib
import json
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from stabilitybook._working import original

__all__: list[str] = []

EXTENSIONS = Path(__file__).with_name("labextensions")
# It is kept here, since a notebook cannot vouch for itself. `tools/known_cells.py` adds to it.
KNOWN = Path(__file__).with_name("known_cells.txt")

_visited = time.time()  # when the reader was last at this kernel's notebook
_recognised: set[str] = set()  # the book's cells that this kernel has been shown, which may have changed since
_held: dict[str, Any] = {}  # the reader's variables, while the book's cells run


def digest(sources: Sequence[str]) -> str:
    return hashlib.sha256("\0".join(sources).encode(errors="replace")).hexdigest()[:24]


def recognise(sources: Sequence[str]) -> str:
    """Which of a notebook's code cells are the book's own, unedited, and so may run unasked.

    One letter for each: `a` if it runs alone, `b` if it needs those before it, which are then the book's own too, and
    `-` for any other.
    """
    known = set(KNOWN.read_text(encoding="ascii").split())
    return "".join(
        "a" if digest([source]) in known else "b" if digest(sources[: n + 1]) in known else "-"
        for n, source in enumerate(sources)
    )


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
    """For `ask` in kernels.js. No answer holds a character that `repr` would escape."""
    return json.dumps(globals()[question](*arguments))
