"""Question banks for Moodle and Canvas. Each part of a problem is a pool of numerical questions that stand alone."""

import io
import math
import re
import tempfile
import zipfile
from base64 import b64encode
from collections.abc import Callable, Iterator, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree as ET

from text2qti.config import Config
from text2qti.qti import QTI
from text2qti.quiz import Quiz

from stabilitybook.homework.sheets import VERSION, Picture, picture
from stabilitybook.live import Exercise, Part
from stabilitybook.live.text import render

POOL = 50  # variants of a problem


class Question(NamedTuple):
    html: str
    sketch: Picture | None
    part: Part

    @property
    def ask(self) -> str:
        sign = " Give it without its sign." if self.part.any_sign else ""
        plain = Part(self.part.label, 1, self.part.unit, figures=self.part.figures)
        return f"<p>Here, give only this: {plain._asks()}.{sign}</p>"

    @property
    def answer(self) -> float:
        return abs(self.part.answer) if self.part.any_sign else self.part.answer


def pools(variants: Mapping[str, Sequence[Exercise]]) -> Iterator[tuple[str, list[Question]]]:
    for name, exercises in variants.items():
        distinct = list({exercise.question: exercise for exercise in exercises}.values())[:POOL]
        for n in range(max(len(exercise.parts) for exercise in distinct)):
            questions = [Question(render(e.question), picture(e), e.parts[n]) for e in distinct if n < len(e.parts)]
            yield f"{name} ({chr(ord('a') + n)})", questions


def moodle(title: str, variants: Mapping[str, Sequence[Exercise]]) -> bytes:
    """Moodle XML, with a category for each pool. Moodle's own MathJax filter sets the formulas."""

    def with_text(parent: ET.Element, tag: str, text: str, **attributes: str) -> ET.Element:
        element = ET.SubElement(parent, tag, attributes)
        ET.SubElement(element, "text").text = text
        return element

    quiz = ET.Element("quiz")
    quiz.append(ET.Comment(f" stabilitybook-homework {VERSION} "))
    for name, questions in pools(variants):
        path = "/".join(["$course$", "top", *(escape(level).replace("/", "//") for level in (title, name))])
        with_text(ET.SubElement(quiz, "question", type="category"), "category", path)
        for n, item in enumerate(questions, 1):
            question = ET.SubElement(quiz, "question", type="numerical")
            with_text(question, "name", f"{name} {n}")
            image = item.sketch.html("@@PLUGINFILE@@/sketch.png") if item.sketch else ""
            text = with_text(question, "questiontext", item.html + image + item.ask, format="html")
            if item.sketch:
                file = ET.SubElement(text, "file", name="sketch.png", path="/", encoding="base64")
                file.text = b64encode(item.sketch.png).decode()
            ET.SubElement(question, "defaultgrade").text = "1"
            answer = with_text(question, "answer", f"{item.answer:.7g}", fraction="100")
            ET.SubElement(answer, "tolerance").text = f"{item.part.margin:.7g}"
    ET.indent(quiz)
    return bytes(ET.tostring(quiz, encoding="utf-8", xml_declaration=True))


def _for_canvas(item: Question) -> tuple[str, str]:
    """A note for the student, and the answer. Canvas keeps four decimals, so a small answer is asked for scaled."""
    answer, margin = item.answer, item.part.margin
    if abs(answer) <= margin:  # text2qti refuses a bound at zero
        return "<p>Add 1 to it.</p>", f"{answer + 1!r} +- {margin!r}"
    power = 3 * math.ceil(-math.log10(margin / 1e-3) / 3) if 0 < margin < 1e-3 else 0
    note = f"<p>Multiply it by 10<sup>{power}</sup>.</p>" if power else ""
    return note, f"{answer * 10**power:.7g} +- {margin * 10**power:.7g}"


def canvas(title: str, variants: Mapping[str, Sequence[Exercise]], mathml: Callable[[str], str]) -> bytes:
    """A QTI 1.2 quiz that picks one question from each pool."""

    def block(html: str) -> str:
        """One line that text2qti passes on as it is."""
        # Canvas strips the width of an mspace, and keeps that of an mpadded.
        line = re.sub(r"(</?)mspace\b", r"\1mpadded", " ".join(mathml(html).split()))
        return "<div>" + re.sub(r"[$\\`]", lambda c: f"&#{ord(c[0])};", line) + "</div>"

    lines = [f"Quiz title: {title}", f"Quiz description: {block('<p>Type numbers alone, with no units.</p>')}", ""]
    with tempfile.TemporaryDirectory() as folder:
        files: dict[bytes, Path] = {}
        for name, questions in pools(variants):
            lines += ["GROUP", "pick: 1", "points per question: 1", ""]
            for n, item in enumerate(questions, 1):
                note, answer = _for_canvas(item)
                lines += [f"Title: {name} {n}", f"1.  {block(item.html)}", ""]
                if item.sketch:
                    file = files.setdefault(item.sketch.png, Path(folder, f"sketch-{len(files) + 1}.png"))
                    file.write_bytes(item.sketch.png)
                    alt = re.sub(r"[][$\\`]", "", item.sketch.alt)
                    lines += [f"    ![{alt}](<{file.as_posix()}>){{width={item.sketch.width}px}}", ""]
                lines += [f"    {block(item.ask + note)}", "", f"=   {answer}", ""]
            lines += ["END_GROUP", ""]
        package = QTI(Quiz("\n".join(lines), config=Config())).zip_bytes()
    # Without the time of day, the same homework gives the same file.
    with zipfile.ZipFile(io.BytesIO(package)) as source, zipfile.ZipFile(result := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        target.comment = f"stabilitybook-homework {VERSION}".encode()
    return result.getvalue()
