"""A written page as the plain text of its sections, exercises and entries of the library."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import quote
from xml.etree.ElementTree import Element, fromstring

from bs4 import BeautifulSoup, NavigableString, Tag

# Formulas, drawings and scripts are nine tenths of a page, and too slow for BeautifulSoup.
FORMULA = re.compile(r"<mjx-container\b.*?(<math\b.*?</math>).*?</mjx-container>", re.S)
WORDLESS = re.compile(r"<(script|style)\b.*?</\1>|<svg\b[^<]*+(?:<(?!/?svg\b)[^<]*+)*+</svg>", re.S)
NOT_XML = re.compile(r' [\w:-]+="[^"]*"|&nbsp;|[\x00-\x1f]')  # MathJax does not escape what is in an attribute.
SUPERSCRIPTS = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@dataclass(frozen=True)
class Section:
    url: str
    chapter: str
    title: str
    text: str
    stressed: str
    teaches: bool  # as against an exercise, a list of books or an appendix


def _grouped(text: str, plain: str = r"[\d.]+|\w[²³⁴′]?") -> str:
    return text if re.fullmatch(plain, text) else f"({text})"


def _raised(text: str) -> str:
    if re.fullmatch(r"[\d−]+|[′″‴⁗∗∘]+", text):
        return text.translate(SUPERSCRIPTS)
    return f"^{_grouped(text)}"


def _formula(node: Element) -> str:
    """MathML on one line, such as π²EI/l²."""
    parts = [_formula(child) for child in node]
    match node.tag, parts:
        case "mo", _ if node.text in ("=", "≈", "<", ">", "≤", "≥"):
            return f" {node.text} "
        case "mspace" | "merror" | "mphantom", _:
            return " "
        case _, []:
            return re.sub("[\u2061-\u2064]", " ", node.text or "")  # such as the invisible sign between sin and x
        case "mfrac", [above, below]:
            return "(" + _grouped(above, r"[\w.′]*") + f"/{_grouped(below)})"
        case "msqrt", _:
            return f"√{_grouped(''.join(parts))}"
        case "msup" | "msubsup", [*base, power]:
            return "".join(base) + _raised(power)
        case "mover", [base, "¯" | "―"]:
            return f"{base}\u0304"
    return "".join(parts)


def _text(node: Tag, inline: list[str]) -> str:
    def pieces(parent: Tag) -> Iterator[str]:
        for child in parent.children:
            if type(child) is NavigableString:  # and so not a comment
                yield child
            elif isinstance(child, Tag):
                if child.name in inline:
                    yield from pieces(child)
                else:
                    yield from (" ", *pieces(child), " · " if child.name in ("td", "th") else " ")

    return re.sub(r"( [·…])\1+", r"\1", " ".join("".join(pieces(node)).split())).strip("· ")


def read_sections(page: Path, url: str, parts: str, skipped: str, spoiler: str, inline: list[str]) -> list[Section]:
    """The last four arguments are those of search-words.js."""
    html = page.read_text(encoding="utf-8")
    html = WORDLESS.sub("", html[html.find("<article") : html.rfind("</article>")])
    html = FORMULA.sub(lambda found: escape(_formula(fromstring(NOT_XML.sub(" ", found[1])))), html)
    article = BeautifulSoup(html, "html.parser")
    chapter = _text(article.h1, inline).removesuffix("#") if article.h1 else ""
    spoilers = [fold for fold in article("details") if fold.summary and re.match(spoiler, fold.summary.text, re.I)]
    for element in (*article.select(skipped), *spoilers):
        in_a_sentence = "math" in element.get_attribute_list("class") or element.find_parent("pre")
        if element.parent:  # It may be in both lists.
            element.replace_with(" … " if in_a_sentence else " ")
    sections = []
    # The inner parts are taken out first, so that each word belongs to one.
    for part in reversed([article, *article.select(parts)]):
        heading = part.find(re.compile(r"^h\d$")) or part.find(class_="sb-exercise-title")
        anchor = part.get("id") or (heading and heading.get("id")) or ""
        title = _text(heading.extract(), inline) if heading else ""
        stressed = " ".join(_text(element, inline) for element in part.find_all(["strong", "b", "em"]))
        text = _text(part, inline)
        if title or text:
            teaches = part.name == "section" and "/appendices/" not in url and title != "Further reading"
            sections.append(Section(f"{url}#{quote(str(anchor))}", chapter, title, text, stressed, teaches))
        if part is not article:
            part.replace_with(" ")
    return sections[::-1]
