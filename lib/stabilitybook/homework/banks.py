"""Question banks for Moodle and Canvas.

In Moodle a question is a whole problem, with a box for each part. Canvas has no question that judges several numbers
each within a tolerance, so there each part is a pool of its own.
"""

import io
import math
import re
import tempfile
import zipfile
from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from html import escape
from pathlib import Path
from xml.etree import ElementTree as ET

from text2qti.config import Config
from text2qti.qti import QTI
from text2qti.quiz import Quiz

from stabilitybook.homework.sheets import VERSION, Terms, lettered, picture, rounded
from stabilitybook.live import Exercise, Part
from stabilitybook.live.text import render

POOL = 50  # variants of a problem
_ALONE = "<p>Type numbers alone, with no units.</p>"


def _pool(exercises: Sequence[Exercise]) -> list[Exercise]:
    return list({exercise.question: exercise for exercise in exercises}.values())[:POOL]


def _weight(terms: Terms, number: int, letter: str) -> int:
    """Both systems take only whole points here, so all are multiplied by the least factor that makes them whole."""
    factor = math.lcm(*(Fraction(str(points)).denominator for points in terms.points.values()))
    return round(factor * terms.worth(number, letter))


def _asks(part: Part, letter: str = "") -> str:
    """Without the rules that only our own boxes keep."""
    return Part(part.label, 1, part.unit, figures=part.figures)._asks(letter)


def _cloze(part: Part, weight: int) -> str:
    """A box with the answer and the classic mistakes. Moodle takes the first that fits, and unescapes a reply once."""
    choices = []
    for n, (value, reply) in enumerate([(part.answer, "Right."), *part.mistakes]):
        said = " ".join(render(reply, inline=True).split()).replace("&", "&amp;")
        said = re.sub(r"[}#]", r"\\\g<0>", said).replace("~", "&#126;")
        for signed in dict.fromkeys([value, -value] if part.any_sign else [value]):
            within = rounded(part, signed, part._margin(value) if n else part.margin)
            choices.append(f"{'%0%' if n else '='}{':'.join(within)}#{said}")
    return f"{{{weight}:NUMERICAL:{'~'.join(choices)}}}"


def moodle(terms: Terms, variants: Mapping[str, Sequence[Exercise]]) -> bytes:
    """Moodle XML, with a category for each problem. Moodle's own MathJax filter sets the formulas."""

    def with_text(parent: ET.Element, tag: str, text: str, **attributes: str) -> ET.Element:
        element = ET.SubElement(parent, tag, attributes)
        ET.SubElement(element, "text").text = text
        return element

    quiz = ET.Element("quiz")
    quiz.append(ET.Comment(f" stabilitybook-homework {VERSION} "))
    for number, (name, exercises) in enumerate(variants.items(), 1):
        path = "/".join(["$course$", "top", *(escape(level).replace("/", "//") for level in (terms.title, name))])
        with_text(ET.SubElement(quiz, "question", type="category"), "category", path)
        for n, exercise in enumerate(_pool(exercises), 1):
            question, sketch = ET.SubElement(quiz, "question", type="cloze"), picture(exercise)
            with_text(question, "name", f"{name} {n}")
            html = render(exercise.question) + (sketch.html("@@PLUGINFILE@@/sketch.png") if sketch else "") + _ALONE
            for shown, (letter, part) in zip(exercise.letters, lettered(exercise), strict=True):
                html += f"<p>{_asks(part, shown)}: {_cloze(part, _weight(terms, number, letter))}</p>"
            text = with_text(question, "questiontext", html, format="html")
            if sketch:
                file = ET.SubElement(text, "file", name="sketch.png", path="/", encoding="base64")
                file.text = b64encode(sketch.png).decode()
            with_text(question, "generalfeedback", exercise.solution_html(), format="html")
    ET.indent(quiz)
    return bytes(ET.tostring(quiz, encoding="utf-8", xml_declaration=True))


def _for_canvas(part: Part) -> tuple[str, str]:
    """A note for the student, and the answer. Canvas keeps four decimals, so a small answer is asked for scaled."""
    answer, margin = abs(part.answer) if part.any_sign else part.answer, part.margin
    if abs(answer) <= margin:  # text2qti refuses a bound at zero
        return "<p>Add 1 to it.</p>", f"{answer + 1!r} +- {margin!r}"
    power = 3 * math.ceil(-math.log10(margin / 1e-3) / 3) if 0 < margin < 1e-3 else 0
    note = f"<p>Multiply it by 10<sup>{power}</sup>.</p>" if power else ""
    return note, " +- ".join(rounded(part, answer * 10**power, margin * 10**power))


def canvas(terms: Terms, variants: Mapping[str, Sequence[Exercise]], mathml: Callable[[str], str]) -> bytes:
    """A QTI 1.2 quiz that picks one question from each pool."""

    def block(html: str) -> str:
        """One line that text2qti passes on as it is."""
        # Canvas strips the width of an mspace, and keeps that of an mpadded.
        line = re.sub(r"(</?)mspace\b", r"\1mpadded", " ".join(mathml(html).split()))
        return "<div>" + re.sub(r"[$\\`]", lambda c: f"&#{ord(c[0])};", line) + "</div>"

    lines, total = [f"Quiz title: {terms.title}", f"Quiz description: {block(_ALONE)}", ""], 0
    with tempfile.TemporaryDirectory() as folder:
        files: dict[bytes, Path] = {}

        def question(exercise: Exercise, part: Part) -> list[str]:
            (note, answer), said = _for_canvas(part), [f"1.  {block(render(exercise.question))}", ""]
            if sketch := picture(exercise):
                file = files.setdefault(sketch.png, Path(folder, f"sketch-{len(files) + 1}.png"))
                file.write_bytes(sketch.png)
                alt = re.sub(r"[][$\\`]", "", sketch.alt)
                said += [f"    ![{alt}](<{file.as_posix()}>){{width={sketch.width}px}}", ""]
            ask = f"<p>Here, give only this: {_asks(part)}.{' Give it without its sign.' * part.any_sign}</p>{note}"
            return [*said, f"    {block(ask)}", "", f"... {block(exercise.solution_html())}", "", f"=   {answer}", ""]

        for number, (name, exercises) in enumerate(variants.items(), 1):
            pool = _pool(exercises)
            for i, (letter, _) in enumerate(lettered(max(pool, key=lambda e: len(e.parts)))):
                total += (points := _weight(terms, number, letter))
                lines += ["GROUP", "pick: 1", f"points per question: {points}", ""]
                for n, exercise in enumerate((e for e in pool if i < len(e.parts)), 1):
                    lines += [f"Title: {name} ({letter}) {n}", *question(exercise, exercise.parts[i])]
                lines += ["END_GROUP", ""]
        quiz = Quiz("\n".join(lines), config=Config())
        quiz.points_possible = total  # text2qti also counts the questions that are not picked
        package = QTI(quiz).zip_bytes()
    # Without the time of day, the same homework gives the same file.
    with zipfile.ZipFile(io.BytesIO(package)) as source, zipfile.ZipFile(result := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        target.comment = f"stabilitybook-homework {VERSION}".encode()
    return result.getvalue()
