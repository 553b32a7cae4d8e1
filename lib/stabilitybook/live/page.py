"""What differs between the two places where output is shown: the built book and a running notebook."""

import os
import re
import uuid
from collections import Counter
from functools import cache
from pathlib import Path

__all__ = ["CREDIT", "building", "check_name", "scripts", "stylesheet", "unique_id"]

STATIC = Path(__file__).parent / "static"
#: What a saved copy of one of the book's figures carries.
CREDIT = "From “Stability and Strength of Columns and Curved Members”, © The stabilitybook authors, CC BY 4.0."
_used: Counter[str] = Counter()


def building() -> bool:
    """True while the HTML book is built. The page then loads the styles and scripts itself, and has no kernel."""
    return os.environ.get("STABILITYBOOK_STATIC") == "1"


@cache
def asset(name: str) -> str:
    return (STATIC / name).read_text(encoding="utf-8")


@cache
def css(*names: str) -> str:
    text = "".join(map(asset, ("live.css", *names)))
    return re.sub(r"\s+", " ", re.sub(r"/\*.*?\*/", "", text, flags=re.S))


def stylesheet(*names: str) -> str:
    """`live.css` and the named files of `static/`, to go before an output. The built book loads them all itself."""
    return "" if building() else f"<style>{css(*names)}</style>"


def scripts(*names: str) -> str:
    """The common scripts and the named files of `static/`, to go after an output. The built book loads them itself."""
    return "" if building() else f"<script>{''.join(map(asset, ('_base.js', 'memory.js', *names)))}</script>"


def check_name(name: object) -> None:
    """The name of a figure or a workbench is its address within the page."""
    if not isinstance(name, str) or not re.fullmatch(r"[a-z][a-z0-9-]*", name):
        raise ValueError(f"name must be lower-case letters, digits and hyphens, got {name!r}")


def unique_id(name: str) -> str:
    """An element id. It is stable in the book, for links; in JupyterLab many notebooks share one document."""
    if not building():
        return f"{name}-{uuid.uuid4().hex[:8]}"
    _used[name] += 1
    return name if _used[name] == 1 else f"{name}-{_used[name]}"
