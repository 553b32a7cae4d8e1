"""What a notebook's outputs depend on, reduced to keys."""

import hashlib
import json
import sys
from collections.abc import Container
from importlib.metadata import version
from pathlib import Path

from nbformat import NotebookNode

LIBRARY = Path(__file__).resolve().parents[1]
PACKAGES = ("numpy", "scipy", "matplotlib", "ipython", "ipywidgets")


def library_key() -> str:
    """Changes with any file of the library, and with the packages that compute and draw for it."""
    return digest(sys.version, *map(version, PACKAGES), folder_key(LIBRARY))


def code_key(notebook: NotebookNode, *context: object) -> str:
    """Changes with the code, its tags and `context`. Prose is left out, so that mending a sentence runs nothing."""
    return digest(context, [(c.source, c.metadata.get("tags")) for c in notebook.cells if c.cell_type == "code"])


def folder_key(folder: Path, skipped: Container[Path] = ()) -> str:
    """Changes with any module or data in or below `folder`, but for the `skipped` folders."""
    parts = []
    for path in sorted(folder.iterdir()):
        if path.name.startswith(".") or path.name in ("__pycache__", "_build") or path.suffix in (".ipynb", ".md"):
            continue
        if path.is_dir() and path not in skipped and (key := folder_key(path, skipped)):
            parts += [path.name, key]
        elif path.is_file():
            parts += [path.name, hashlib.sha256(path.read_bytes()).hexdigest()]
    return digest(*parts) if parts else ""


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:24]
