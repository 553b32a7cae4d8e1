"""Finds each chapter's exercises and predictions by reading its source, since running them all would be slow."""

import ast
import json
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from stabilitybook._working import working
from stabilitybook.live.page import building
from stabilitybook.live.progress import Chapter, Progress
from stabilitybook.live.text import slug

_CHAPTER_CODE = re.compile(r"stabilitybook\.(exercises|figures)\.")


def _id(code: ast.AST) -> str | None:
    """The id of the first exercise or prediction that `code` makes."""
    for node in ast.walk(code):
        match node:
            case ast.Call(ast.Name("Exercise" | "Prediction" as kind), [ast.Constant(str(title)), *_]):
                return f"{kind.lower()}-{slug(title)}"
    return None


@cache
def _functions(module: str) -> dict[str, str | None]:
    path = (working() / "book").joinpath(*module.split(".")[1:]).with_suffix(".py")
    text = path.read_text(encoding="utf-8") if path.is_file() else ""
    body = ast.parse(text).body if re.search(r"(Exercise|Prediction)\(", text) else []
    functions = [node for node in body if isinstance(node, ast.FunctionDef)]
    ids = {node.name: _id(node) for node in functions}
    for function in functions:  # an exercise may leave its text to a function that it shares with a homework problem
        match function.body[-1]:
            case ast.Return(ast.Call(ast.Name(helper))) if ids[function.name] is None:
                ids[function.name] = ids.get(helper)
    return ids


def _ids(cells: list[dict[str, Any]], inline: bool) -> Iterator[str | None]:
    for cell in cells:
        if cell["cell_type"] == "code":
            with suppress(SyntaxError):
                code = ast.parse("".join(cell["source"]))
                yield _id(code) if inline else None
                for node in code.body:
                    if isinstance(node, ast.ImportFrom) and _CHAPTER_CODE.match(str(node.module)):
                        yield from (_functions(str(node.module)).get(name.name) for name in node.names)


def _read(path: Path, page: str) -> tuple[Chapter, dict[str, Any]] | None:
    """A notebook's exercises and predictions, and its records of them. None if it cannot be read."""
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        notebook = json.loads(path.read_bytes())
        # What the pages for lecturers write out in a cell is an example of the writing, and no task for a reader.
        ids = tuple(dict.fromkeys(filter(None, _ids(notebook["cells"], inline=path.parent.name != "courses"))))
        prose = "\n".join("".join(c["source"]) for c in notebook["cells"] if c["cell_type"] == "markdown")
        title = re.search(r"^# (.*)", prose, flags=re.M)
        kept = notebook["metadata"].get("stabilitybook", {"version": 1})
        if kept["version"] == 1:
            chapter = Chapter(page, title[1] if title else page, Path(os.path.relpath(path)).as_posix(), ids)
            return chapter, {key: record for key, record in kept.get("memory", {}).items() if key in ids}
    return None


def _find(page: str, book: Path) -> Path | None:
    """The notebook of a page. One that the reader has renamed or moved is known by the exercises that it imports."""
    if (path := book.parent / f"{page}.ipynb").is_file():
        return path
    module = page.partition("/")[2].replace("/", ".").replace("-", "_")
    wanted = f"from {__package__}.{module} import" if module != "intro" else "from stabilitybook.figures.front import"
    around = (*book.glob("[!._]*/*.ipynb"), *book.parent.glob("[!._]*/*.ipynb"), *book.parent.glob("*.ipynb"))
    return next((path for path in sorted(around) if wanted.encode() in path.read_bytes()), None)


def _pages(root: Path, book: Path) -> list[str]:
    listed = os.environ.get("STABILITYBOOK_PAGES", "").splitlines()  # these come in alphabetical order
    if (root / "_toc.yml").is_file():
        toc = (root / "_toc.yml").read_text(encoding="utf-8")
        names = re.findall(r"""^[ -]*(?:file|root): *["']?([^\s"']+)""", toc, flags=re.M)
        order = {name.removesuffix(".ipynb"): place for place, name in enumerate(names)}
        return sorted(listed or order, key=lambda page: order.get(page, len(order)))
    if listed:
        return listed
    return [path.relative_to(root).as_posix() for path in (*book.glob("*.ipynb"), *sorted(book.glob("[!.]*/*.ipynb")))]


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
    folder = Path(book).resolve()
    chapters, saved, unread = [], {}, []
    for page in (name.removesuffix(".ipynb") for name in _pages(folder.parent, folder)):
        if path := _find(page, folder):
            if (found := _read(path, page)) is None:
                unread.append(page)
            elif found[0].ids:
                chapters.append(found[0])
                saved[page] = found[1]
    return Progress(chapters, None if building() else saved, unread, Path(os.path.relpath(folder)).as_posix())
