"""Where the chapters' code comes from: the book that a command is working on, or else the shipped one.

`stabilitybook.figures.kim` is book/figures/kim, `stabilitybook.exercises.kim` is book/exercises/kim, and
`stabilitybook.workbench` is book/apps/workbench. Only a command names the working book. It is never guessed from the
current folder, so that opening somebody's notebook imports none of that person's modules.
"""

import importlib
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
VARIABLE = "STABILITYBOOK_FOLDER"
#: The folder of book/ that continues each of our packages.
CODE = {"stabilitybook": "apps", "stabilitybook.figures": "figures", "stabilitybook.exercises": "exercises"}


def checkout() -> Path | None:
    """The repository, if that is where this package runs from."""
    root = PACKAGE.parents[1]
    return root if PACKAGE.parent.name == "lib" and (root / "_toc.yml").is_file() else None


def original() -> Path:
    """The folder that holds the book as it was shipped."""
    return checkout() or PACKAGE / "_book"


def working() -> Path:
    """The folder that holds the book in use."""
    return Path(os.environ.get(VARIABLE) or original())


def is_book(folder: Path) -> bool:
    return all((folder / name).is_file() for name in ("_config.yml", "_toc.yml"))


def is_our_book(folder: Path) -> bool:
    """Some other Jupyter Book must not be taken for ours, and have our chapters copied into it."""
    return is_book(folder) and b"stabilitybook.publish" in (folder / "_config.yml").read_bytes()


def search_path(package: str) -> list[str]:
    """A package's `__path__`: its own folder, then the working book's, then the shipped book's."""
    books = dict.fromkeys((working(), original()))
    return [str(PACKAGE.joinpath(*package.split(".")[1:])), *(str(root / "book" / CODE[package]) for root in books)]


def forget_chapters() -> None:
    """Let the next import read the chapters' code afresh."""
    for name in list(sys.modules):
        steps = name.split(".")
        own = PACKAGE.joinpath(*steps[1:])
        if steps[0] == "stabilitybook" and not own.is_dir() and not own.with_suffix(".py").is_file():
            del sys.modules[name]
            if parent := sys.modules.get(name.rpartition(".")[0]):
                vars(parent).pop(steps[-1], None)
    for package in CODE.keys() & sys.modules.keys():
        sys.modules[package].__path__ = search_path(package)
    importlib.invalidate_caches()


@contextmanager
def working_on(root: Path) -> Iterator[None]:
    """Take the chapters' code from the book in `root`, here and in any process that is started meanwhile."""

    def turn_to(book: Path) -> None:
        if book != working():
            os.environ[VARIABLE] = str(book)
            forget_chapters()

    before = working()
    turn_to(root)
    try:
        yield
    finally:
        turn_to(before)


def follow_edits() -> None:
    """In a kernel of `stabilitybook lab`, a cell shows the chapters' code as it was last saved."""
    shell = "IPython" in sys.modules and sys.modules["IPython"].get_ipython()
    if not shell or VARIABLE not in os.environ or "STABILITYBOOK_STATIC" in os.environ:
        return

    def saved() -> dict[Path, int]:
        files = (path for folder in CODE.values() for path in (working() / "book" / folder).rglob("[!.]*.*"))
        return {path: path.stat().st_mtime_ns for path in files if path.suffix != ".pyc" and path.is_file()}

    seen = saved()

    def check(_: object) -> None:
        nonlocal seen
        if seen != (seen := saved()):
            forget_chapters()

    shell.events.register("pre_run_cell", check)
