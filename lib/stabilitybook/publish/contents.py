"""_config.yml and _toc.yml for the commands, to which a slip in either is no crash."""

from pathlib import Path
from typing import Any

from stabilitybook import _edition
from stabilitybook._edition import Entry
from stabilitybook.publish.errors import CommandError


def read_yaml(path: Path) -> dict[str, Any]:
    try:
        return _edition.read_yaml(path)
    except ValueError as error:
        raise CommandError(str(error)) from None


def pages(root: Path) -> list[Entry]:
    """Every page of the book in `root`, in reading order."""
    try:
        return _edition.pages(root)
    except ValueError as error:
        raise CommandError(str(error)) from None
