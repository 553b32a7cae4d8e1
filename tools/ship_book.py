"""Hatchling build hook: put the book's sources into the wheel, as stabilitybook/_book."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class ShipBook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # That install reads the checkout itself.
            return
        root = Path(self.root)
        for path in (root / "_config.yml", root / "_toc.yml", *(root / "book").rglob("*")):
            relative = path.relative_to(root)
            if path.is_file() and not any(part.startswith((".", "__pycache__")) for part in relative.parts):
                build_data["force_include"][str(path)] = f"stabilitybook/_book/{relative.as_posix()}"
