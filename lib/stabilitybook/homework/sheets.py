"""A student's sheet and its worked solutions, as pages that need no other file."""

import hashlib
import re
from base64 import b64encode
from collections.abc import Callable, Mapping
from functools import lru_cache
from html import escape
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

from stabilitybook.homework.roster import Student
from stabilitybook.live import Exercise, Part, Sheet
from stabilitybook.live.markup import show_number, to_html, to_plain
from stabilitybook.live.page import asset
from stabilitybook.live.part import spoken
from stabilitybook.live.scene import Scene
from stabilitybook.live.text import render, slug

VERSION = 2  # of the pages and the question banks
_STYLE = " ".join(Path(__file__).with_name("sheet.css").read_text(encoding="utf-8").split())
_SCRIPT = Path(__file__).with_name("sheet.js").read_text(encoding="utf-8")
_DEVICES = r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?"  # names that Windows keeps for itself


class Terms(NamedTuple):
    """What the lecturer has chosen, and the folder remembers."""

    seed: str
    title: str
    due: str
    points: Mapping[str, float]  # for a part such as "2b", for each part of a problem such as "2", or for all: ""

    def worth(self, number: int, letter: str) -> float:
        return next((self.points[key] for key in (f"{number}{letter}", str(number), "") if key in self.points), 1)


class Picture(NamedTuple):
    png: bytes
    width: int
    alt: str

    def html(self, source: str | None = None) -> str:
        source = source or f"data:image/png;base64,{b64encode(self.png).decode()}"
        return f'<p><img src="{source}" width="{self.width}" alt="{escape(self.alt)}"></p>'


@lru_cache(maxsize=512)
def _drawn(draw: Callable[[Sheet], None]) -> tuple[bytes, int]:
    return Scene(draw, {}).png({})


def picture(exercise: Exercise) -> Picture | None:
    """The sketch. One that many variants share is drawn once."""
    if exercise.sketch is None:
        return None
    return Picture(*_drawn(exercise.sketch.draw), to_plain(exercise.sketch.alt))


def file_name(student: Student) -> str:
    """The id, if any system can take it as a file's name; or else what is safe of it, and a digest to keep it apart."""
    safe = re.sub(r"[^\w@.-]+", "_", student.id).strip("._-")[:50]
    if safe == student.id and not re.fullmatch(_DEVICES, safe, flags=re.I):
        return safe
    return f"{safe.replace('.', '_') or 'student'}_{hashlib.sha256(student.id.encode()).hexdigest()[:8]}"


def page_name(folder: str, student: Student) -> str:
    return f"{folder}/{file_name(student)}.html"


def pdf_name(page: str) -> str:
    return f"{page.removesuffix('.html')}.pdf"


def is_sheet(name: str, page: bytes) -> bool:
    """Whether `sheet` made this page for the student whose file name it has. A copy by another name is not ours."""
    return (
        b'<meta name="stabilitybook-homework"' in page
        and f'"{Path(name).stem}, page "'.encode(errors="replace") in page
    )


def lettered(exercise: Exercise) -> list[tuple[str, Part]]:
    return list(zip(ascii_lowercase, exercise.parts, strict=False))


def box_name(problem: str, letter: str) -> str:
    return f"{problem}({letter})"


def heading(number: int, exercise: Exercise) -> str:
    return f"Problem {number}. {render(exercise.title, inline=True)}"


def rounded(part: Part, *values: float) -> list[str]:
    """To seven figures, unless the part is judged too finely for that."""
    return [f"{value:.{7 if part.margin >= 1e-4 * abs(part.answer) else 15}g}" for value in values]


def _points(points: float) -> str:
    return f"{points:g} point{'s' * (points != 1)}"


def _box(name: str, place: str, asks: str, part: Part) -> str:
    """It holds the unit, and nothing else of the part."""
    return (
        f'<div class="sb-answer"><label class="part"><span>{asks}</span><input type="text" name="{escape(name)}"'
        f'{spoken(part.label)} data-place="{place}" data-unit="{escape(to_plain(part.unit))}" maxlength="200" '
        f'autocomplete="off" autocapitalize="off" spellcheck="false"></label><output></output></div>'
    )


def _problem(number: int, name: str, exercise: Exercise, terms: Terms, solved: bool) -> str:
    sketch = picture(exercise)
    html = f"<h2>{heading(number, exercise)}</h2>{render(exercise.question)}{sketch.html() if sketch else ''}"
    for shown, (letter, part) in zip(exercise.letters, lettered(exercise), strict=True):
        asks = part._asks(shown) + f" <small>[{_points(terms.worth(number, letter))}]</small>" * bool(terms.points)
        if solved:
            answer = to_html(f"**{show_number(part.answer, f'.{part.figures + 1}g')}** {part.unit}")
            html += f'<p class="part"><span>{asks}</span><span class="answer">{answer}</span></p>'
        else:
            html += _box(box_name(name, letter), f"{number}{shown}", asks, part)
    solution = f'<div class="solution">{exercise.solution_html()}</div>' if solved else ""
    return f"<section>{html}</section>{solution}\n"


def page(title: str, student: Student | None, main: str, after: str = "") -> str:
    names = dict.fromkeys(filter(None, student[::-1] if student else ()))
    # Every printed page says whose numbers it holds. The file's name needs no escaping in CSS.
    foot = f'"{file_name(student)}, page " counter(page)' if student else "counter(page)"
    return (
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta name="stabilitybook-homework" content="{VERSION}">'
        f"<title>{escape(f'{title}, {student.id}' if student else title)}</title>"
        f"<style>{_STYLE} @page {{ @bottom-right {{ content: {foot}; font: 9pt serif; }} }}</style></head>\n<body>"
        f"<header><h1>{escape(title)}</h1><p>{' · '.join(f'<bdi>{escape(name)}</bdi>' for name in names)}</p></header>"
        f"<main>{main}</main>{after}</body></html>\n"
    )


def _problems(terms: Terms, problems: Mapping[str, Exercise], solved: bool) -> str:
    return "".join(_problem(n, *problem, terms, solved) for n, problem in enumerate(problems.items(), 1))


def solutions(terms: Terms, student: Student, problems: Mapping[str, Exercise], mathml: Callable[[str], str]) -> str:
    return page(f"{terms.title}: solutions", student, mathml(_problems(terms, problems, True)))


def sheet(
    terms: Terms, student: Student, problems: Mapping[str, Exercise], mathml: Callable[[str], str], **stamps: str
) -> str:
    """The `stamps` come back in the student's file, and show which sheet it answers."""
    total = sum(terms.worth(n, letter) for n, e in enumerate(problems.values(), 1) for letter, _ in lettered(e))
    rule = f"<b>Due: <bdi>{escape(terms.due)}</bdi>.</b> " * bool(terms.due) + f"{_points(total)} in all. "
    rule += "These numbers are your own. Show your working, and give three figures unless told."
    about = {
        "student": student.id,
        **stamps,
        "file": f"{slug(terms.title)[:40] or 'answers'}-{file_name(student)}.json",
    }
    data = "".join(f' data-{name}="{escape(value)}"' for name, value in about.items())
    end = (
        f'<footer><button type="button" class="sb-hand-in"{data} disabled>Save my answers to hand in</button>'
        '<p class="status" role="status"></p><noscript>To save them, open this file in a browser.</noscript></footer>'
        f"<script>{''.join(map(asset, ('_base.js', 'memory.js', 'number.js')))}{_SCRIPT}</script>"
    )
    return page(terms.title, student, f"<p>{rule}</p>\n{mathml(_problems(terms, problems, False))}", end)
