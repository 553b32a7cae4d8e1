"""The library's reference, read from each package's `__all__` and docstrings."""

import dataclasses
import inspect
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from html import escape
from pathlib import Path
from textwrap import dedent
from types import GenericAlias, ModuleType
from typing import Any

from stabilitybook.live import Block, render

from ._edition import in_book
from ._html import Appendix

_HEADING = re.compile(r"^(\w[\w ]*)\n-{3,}\n", re.M)
_LISTS = ("Parameters", "Returns", "Attributes", "Raises", "Warns")


def api_reference(package: ModuleType) -> Block:
    """The package's docstring, a list of its public names, and an entry for each."""
    names = _public(package)
    links = " ".join(f'<a href="#{_anchor(package, name)}"><code>{name}</code></a>' for name in names)
    entries = (_entry(package, name) for name in names)
    return Appendix([_prose(inspect.getdoc(package)), f'<p class="sb-names">{links}</p>', *entries])


def api_index(package: ModuleType, page: str) -> Block:
    """The public names, each with the address of its entry and a link to that on `page`, in the same folder."""
    linked = f"appendices/{page}" in in_book()

    def item(name: str) -> str:
        anchor = _anchor(package, name)
        text = f"[`{name}`]({page}.ipynb#{anchor})" if linked else f"`{name}`"
        return f'<span id="{anchor}">{render(text, inline=True)}</span>'

    return Appendix([f'<p class="sb-names">{" ".join(map(item, _public(package)))}</p>'])


def _public(package: ModuleType) -> list[str]:
    return sorted(package.__all__, key=lambda name: (not inspect.isclass(getattr(package, name)), name.lower()))


def _anchor(package: ModuleType, name: str) -> str:
    return f"{package.__name__}.{name}"


def _entry(package: ModuleType, name: str) -> str:
    value = getattr(package, name)
    if inspect.ismodule(value):
        kind, parts = "module", [_prose(inspect.getdoc(value)), _names("Holds", value.__all__)]
    elif inspect.isclass(value):
        kind, parts = "class", list(_class(package, name, value))
    elif callable(value) and not isinstance(value, GenericAlias):
        kind, parts = "function", [_signature(name, value), _sections(package, inspect.getdoc(value))]
    else:
        shown = repr(dict(value) if isinstance(value, Mapping) else value)
        shown = escape(re.sub(r"\b[a-z_][\w.]*\.", "", shown) if isinstance(value, GenericAlias) else shown)
        kind = "type" if isinstance(value, GenericAlias) else "constant"
        parts = [_code(f"<b>{name}</b> = {shown}"), _prose(_constant_doc(package, name))]
    heading = f'<h3 id="{_anchor(package, name)}">{name} <small>{kind}</small></h3>'
    return "\n".join(['<div class="sb-item">', heading, *parts, "</div>"])


def _class(package: ModuleType, name: str, cls: type) -> Iterator[str]:
    docstring = inspect.getdoc(cls) or ""
    headings = _HEADING.findall(docstring)
    if "Parameters" in headings or "Attributes" not in headings:  # else a result, which only the library makes
        yield _signature(name, cls)
    yield _sections(package, docstring)
    for member_name, member in members(package, cls).items():
        if isinstance(member, property | cached_property):
            head = _code(f"{name}.<b>{member_name}</b>")
        else:
            head = _signature(member_name, getattr(cls, member_name), owner=f"{name}.")
        yield f'<div class="sb-member">{head}\n{_sections(package, inspect.getdoc(member))}</div>'


def members(package: ModuleType, cls: type) -> dict[str, Any]:
    """The public methods and properties in the order of the source, less those of a base with its own entry."""
    bases = [base for base in reversed(cls.__mro__) if base is cls or base.__name__ not in package.__all__]
    return {
        name: member
        for base in bases
        for name, member in vars(base).items()
        if not name.startswith("_")
        and (inspect.isfunction(member) or isinstance(member, property | cached_property | classmethod | staticmethod))
    }


def _signature(name: str, function: Callable[..., Any], owner: str = "") -> str:
    """Names and defaults. Annotations would bury them, and the docstring gives the types."""
    signature = inspect.signature(function)
    bare = [p.replace(annotation=p.empty) for p in signature.parameters.values() if p.name != "self"]
    if dataclasses.is_dataclass(function):
        made = {f.name: f.default_factory() for f in dataclasses.fields(function) if callable(f.default_factory)}
        bare = [p.replace(default=made.get(p.name, p.default)) for p in bare]
    return _code(f"{owner}<b>{name}</b><wbr>{escape(str(inspect.Signature(bare)))}")


def _sections(package: ModuleType, docstring: str | None) -> str:
    """A numpydoc docstring. That library's own parser needs Sphinx, which a reader's Jupyter lacks."""
    summary, *rest = _HEADING.split(docstring or "")
    html = [_prose(summary)]
    for heading, body in zip(rest[::2], rest[1::2], strict=True):
        html += [f'<p class="sb-rubric">{heading}</p>', _fields(package, body) if heading in _LISTS else _prose(body)]
    return "\n".join(html)


def _fields(package: ModuleType, body: str) -> str:
    """Each line `name : type`, or a type alone, with the indented lines below it."""

    def link(word: re.Match[str]) -> str:
        has_entry = word[0] in package.__all__ and word[0][0].isupper()
        return f'<a href="#{_anchor(package, word[0])}">{word[0]}</a>' if has_entry else word[0]

    rows = []
    for head, description in re.findall(r"^(\S.*)((?:\n+ .*)*)", body, re.M):
        name, _, kind = head.rpartition(" : ")
        term = f"<code>{escape(name)}</code> " if name else ""
        kind = re.sub(r"(?<![\w.])\w+", link, escape(kind))
        rows.append(f"<dt>{term}<span>{kind}</span></dt>\n<dd>{_prose(dedent(description))}</dd>")
    return '<dl class="sb-fields">' + "\n".join(rows) + "</dl>"


def _code(html: str) -> str:
    return f'<p class="sb-signature"><code>{html}</code></p>'


def _names(what: str, names: list[str]) -> str:
    return _prose(f"{what}: {', '.join(f'`{name}`' for name in names)}.")


def _constant_doc(package: ModuleType, name: str) -> str | None:
    """Python keeps no docstring for a constant, so read the `#:` comment above it or the string below it."""
    for path in sorted(Path(inspect.getfile(package)).parent.glob("*.py")):
        source = path.read_text(encoding="utf-8")
        if found := re.search(rf'((?:^#:.*\n)*)^{name}\b[^=\n]*=.*\n(?:"""((?s:.*?))""")?', source, re.M):
            return found[2] or found[1].replace("#:", "")
    return None


def _prose(docstring: str | None) -> str:
    """Docstrings are plain text with `code`, lists and examples. Markdown would take their * and _ for emphasis."""

    def text(source: str) -> str:
        # Code, or else a symbol with a subscript, such as Q_m.
        pattern = r"`([^`]+)`|\b([^\W_]{1,2})_([^\W_²³]{1,3})(?=[²³]|\b)"
        return re.sub(pattern, lambda m: f"<code>{m[1]}</code>" if m[1] else f"{m[2]}<sub>{m[3]}</sub>", escape(source))

    html = []
    for paragraph in filter(None, re.split(r"\n\s*\n", docstring or "")):
        if paragraph.startswith((">>>", "  ")):
            html.append(f"<pre>{escape(dedent(paragraph))}</pre>")
            continue
        lead, *items = re.split(r"^- ", paragraph, flags=re.M)
        if lead:
            html.append(f"<p>{text(lead)}</p>")
        if items:
            html.append("<ul>" + "\n".join(f"<li>{text(item)}</li>" for item in items) + "</ul>")
    return "\n".join(html)
