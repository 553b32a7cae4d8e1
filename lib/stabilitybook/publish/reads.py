"""What a notebook reads of the book while it runs, so that the build runs it again only when that changes.

A read is a file or a folder's listing, by its path from the book's folder, or `$NAME` for a variable of the build.
"""

import hashlib
import json
import os
import sys
from collections.abc import Mapping
from importlib.util import source_from_cache
from pathlib import Path
from typing import Any

from stabilitybook._working import PACKAGE, VARIABLE, original

LOG = "STABILITYBOOK_READS"
PAGES = "STABILITYBOOK_PAGES"


def state(read: str, variables: Mapping[str, str]) -> str:
    """A digest of what `read` gives now."""
    path = Path(variables.get(VARIABLE, ""), read)
    if read.startswith("$"):
        content = variables.get(read[1:], "").encode()
    elif path.is_dir():
        content = json.dumps(sorted(name for name in os.listdir(path) if not _hidden(name))).encode()
    elif path.is_file():
        content = path.read_bytes()
    else:
        return ""
    return hashlib.sha256(content).hexdigest()


def _hidden(name: str) -> bool:
    return name.startswith(".") or name in ("__pycache__", "_build")


def record() -> None:
    """In a kernel: write each read to the file that `LOG` names, at once, since the file may change afterwards."""
    variables, seen = dict(os.environ), set[str]()
    root, shipped = Path(variables[VARIABLE]), original() / "book"

    def note(read: str) -> None:
        if read not in seen:
            seen.add(read)
            with open(variables[LOG], "a", encoding="utf-8") as log:
                print(json.dumps([read, state(read, variables)]), file=log)

    def audit(event: str, arguments: tuple[Any, ...]) -> None:
        if event not in ("open", "os.listdir", "os.scandir") or isinstance(arguments[0], int):
            return
        if event == "open" and arguments[2] & (os.O_WRONLY | os.O_TRUNC):
            return
        # An import lists its folders, but does not depend on the other chapters in them.
        if event != "open" and "importlib" in sys._getframe(1).f_code.co_filename:
            return
        path = Path(os.path.abspath(os.fsdecode(arguments[0] or ".")))
        if path.suffix == ".pyc" and path.parent.name == "__pycache__":
            path = Path(source_from_cache(str(path)))
        if path.is_relative_to(shipped) and not shipped.is_relative_to(root):
            note(str(path))
            path = root / "book" / path.relative_to(shipped)  # The book may get a version of its own.
        installed = any(
            path.is_relative_to(folder) and not root.is_relative_to(folder) for folder in (PACKAGE, sys.prefix)
        )
        if path.is_relative_to(root) and not installed and not any(map(_hidden, path.relative_to(root).parts)):
            note(path.relative_to(root).as_posix())

    class Environment(type(os.environ)):  # type: ignore[misc]
        def __getitem__(self, name: str) -> str:
            if name == PAGES:
                note(f"${name}")
            return super().__getitem__(name)

    os.environ.__class__ = Environment
    sys.addaudithook(audit)
