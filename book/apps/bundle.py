"""Joins JavaScript modules into one plain script, since a page at file:// or in a notebook can import none."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

_IMPORT = re.compile(r'^import (?:\* as (\w+)|(\{[\w, ]+\})) from "\./(\w+)\.js";$', re.M)
_EXPORT = re.compile(r"^export (?:(\{[\w, ]+\});$|(?=(?:const|function|class) (\w+)))", re.M)


def script_of(folder: Path) -> str:
    """The modules in `folder` as a script element, each in a scope of its own and after those that it imports."""
    sources = {path.stem: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.js"))}
    needs = {name: [found[2] for found in _IMPORT.findall(source)] for name, source in sources.items()}
    scopes = []
    for name in TopologicalSorter(needs).static_order():
        exports = ", ".join(listed.strip("{ }") or declared for listed, declared in _EXPORT.findall(sources[name]))
        body = _IMPORT.sub(r"const \1\2 = modules.\3;", _EXPORT.sub("", sources[name]))
        scopes.append(f"modules.{name} = (() => {{\n{body}return {{ {exports} }};\n}})();\n")
    return f'<script>((modules) => {{"use strict";\n{"".join(scopes)}}})({{}});</script>'
