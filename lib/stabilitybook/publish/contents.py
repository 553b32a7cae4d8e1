"""The book's title and pages, as _config.yml and _toc.yml give them."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from stabilitybook.publish.errors import CommandError

_SUFFIXES = (".ipynb", ".md")
# The words of Jupyter Book's _toc.yml.
_LISTS = {"parts", "chapters", "sections", "subtrees", "entries"}
_KEYS = _LISTS | {"format", "root", "defaults", "meta", "options", "file", "glob", "url", "title", "caption"}
_KEYS |= {"hidden", "maxdepth", "numbered", "reversed", "titlesonly", "style", "restart_numbering"}


@dataclass(frozen=True)
class Entry:
    """One page: its path without a suffix, and the caption of its part ("" if it has none)."""

    name: str
    part: str


def read_yaml(path: Path) -> dict[str, Any]:
    try:
        settings = yaml.safe_load(path.read_text(encoding="utf-8"))
    except (yaml.YAMLError, UnicodeError) as error:
        raise CommandError(f"{path} is not valid YAML. Mend it and try again.\n{error}") from None
    if not isinstance(settings, dict):
        raise CommandError(f"{path} must hold lines of the form `name: value`. Mend it and try again.")
    return settings


def pages(root: Path) -> list[Entry]:
    """Every page of the book in `root`, in reading order. It needs no Sphinx, since `lab` has none."""
    path = root / "_toc.yml"

    def require(sound: object, problem: str) -> None:
        if not sound:
            raise CommandError(f"{path} is malformed: {problem}.")

    def below(node: dict[str, Any], part: str) -> Iterator[Entry]:
        require(node.keys() <= _KEYS, f"it does not know {', '.join(map(repr, node.keys() - _KEYS))}")
        for key in _LISTS & node.keys():
            items = node[key]
            require(items and isinstance(items, list), f"`{key}:` lists nothing{f' in {part!r}' * bool(part)}")
            for item in items:
                require(isinstance(item, dict), f"write `- file: {item}`")
                caption = part or str(item.get("caption") or (node.get("options") or {}).get("caption") or "")
                if "glob" in item:
                    files = sorted(file for suffix in _SUFFIXES for file in root.glob(f"{item['glob']}{suffix}"))
                    yield from (entry(file.relative_to(root).as_posix(), caption) for file in files)
                elif not {"url", *_LISTS} & item.keys() or "file" in item:
                    yield entry(item.get("file"), caption)
                yield from below(item, caption)

    def entry(name: object, part: str) -> Entry:
        require(name and isinstance(name, str), f"`root:` and each `- file:` must name a page, and one has {name!r}")
        return Entry(str(name).removesuffix(".ipynb").removesuffix(".md"), part)

    toc = read_yaml(path)
    entries = [entry(toc.get("root"), ""), *below(toc, "")]
    names = [entry.name for entry in entries]
    twice = sorted({name for name in names if names.count(name) > 1})
    require(not twice, f"it lists {', '.join(twice)} twice")
    return entries
