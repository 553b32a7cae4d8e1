"""What marking needs: key.csv, which alone decides the points, and marking.json, which words the feedback."""

import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from hashlib import sha256
from html import escape
from typing import Any, NamedTuple

from stabilitybook._errors import CommandError
from stabilitybook.homework import sheets
from stabilitybook.homework._tables import numbers, records, respelt
from stabilitybook.homework.folder import MARKING, Folder
from stabilitybook.homework.roster import Student
from stabilitybook.live import Exercise
from stabilitybook.live.markup import to_plain
from stabilitybook.live.text import render

HEADINGS = ("student", "exercise", "part", "answer", "unit", "tolerance", "sign", "points")


class Asked(NamedTuple):
    """One row of the key."""

    name: str  # of its box
    problem: str  # HTML, like the label and the replies
    label: str
    points: float
    rules: dict[str, Any]  # as live/static/answer.js takes them
    replies: list[str]


class Paper(NamedTuple):
    """What was set for one student."""

    student: Student
    account: dict[str, str]
    sheet: str
    numbers: str | None  # unknown in a folder of the first release
    parts: list[Asked]


def _digest(*items: object) -> str:
    return sha256(json.dumps(items).encode()).hexdigest()[:12]


def sheet_stamp(seed: str, student: str, problems: Sequence[str]) -> str:
    return _digest("sheet", seed, student, sorted(problems))


def numbers_stamp(exercises: Sequence[Exercise]) -> str:
    """Of the questions' numerals. It tells nothing of the answers, and outlasts a change of wording or a mended key."""
    return _digest(sorted(re.findall(r"\d+", exercise.question) for exercise in exercises))


def rows(student: Student, problems: Mapping[str, Exercise], terms: sheets.Terms) -> Iterator[list[str | float]]:
    for n, (name, exercise) in enumerate(problems.items(), 1):
        for letter, part in sheets.lettered(exercise):
            answer, margin = map(float, sheets.rounded(part, part.answer, part.margin))
            sign = "either" if part.any_sign else "as given"
            yield [student.id, name, letter, answer, to_plain(part.unit), margin, sign, f"{terms.worth(n, letter):g}"]


def wording(problems: Mapping[str, Exercise], mathml: Callable[[str], str]) -> dict[str, Any]:
    """By the name of each box, all that the book's boxes know of a part and that the key does not hold."""
    return {
        sheets.box_name(name, letter): {
            "problem": mathml(sheets.heading(n, exercise)),
            "label": mathml(part._asks(letter)),
            "rules": part._rules() | {"unit": to_plain(part.unit)},
            "replies": [mathml(render(reply)) for _, reply in part.mistakes],
        }
        for n, (name, exercise) in enumerate(problems.items(), 1)
        for letter, part in sheets.lettered(exercise)
    }


def _earlier_release(folder: Folder, key: Sequence[Mapping[str, str]]) -> dict[str, Any]:
    """A folder of version 1 or 2 has no marking.json. Its solutions have the labels, which say if a sign matters."""
    students = {}
    for row in records(folder.path / "class.csv", ("student", "name")):
        page = folder.read(sheets.page_name("solutions", Student(row["student"], ""))).decode(errors="replace")
        labels = iter(re.findall(r'<p class="part"><span>(.*?)</span><span class="answer">', page, re.S))
        parts: dict[str, Any] = {}
        for asked in (asked for asked in key if asked["student"] == row["student"]):
            label = next(labels, f"({asked['part']})")
            rules = {"anySign": "either sign" in label, "share": "or with %" in label, "unit": ""}
            name, problem = sheets.box_name(asked["exercise"], asked["part"]), escape(asked["exercise"])
            parts[name] = {"problem": problem, "label": label, "replies": [], "rules": rules}
        students[row["student"]] = {"name": row["name"], "account": {}, "numbers": None, "parts": parts}
    return students


def papers(folder: Folder) -> dict[str, Paper]:
    """By id, everyone who has rows in the key, as the lecturer may have edited it and a spreadsheet saved it."""
    path = folder.path / "key.csv"
    key = records(path, HEADINGS[:6])
    seed, problems = folder.record.get("seed"), folder.record.get("problems", [])
    if seed is None:
        raise CommandError(f"{folder.path} has no whole homework.json, so its sheets cannot be told from others.")
    students = folder.json(MARKING, "stabilitybook-marking").get("students") or _earlier_release(folder, key)
    found: dict[str, Paper] = {}
    values = numbers(path, [{"points": "1"} | row for row in key], ("answer", "tolerance", "points"))
    for row, (answer, margin, points) in zip(key, values, strict=True):
        who, name = respelt(row["student"], students), sheets.box_name(row["exercise"], row["part"])
        if not (part := students.get(who, {}).get("parts", {}).get(name)):
            raise CommandError(f"{path} has a row for {name} of {row['student']!r}, which was not set. Restore it.")
        about, stamp = students[who], sheet_stamp(str(seed), who, problems)
        paper = found.setdefault(who, Paper(Student(who, about["name"]), about["account"], stamp, about["numbers"], []))
        if any(asked.name == name for asked in paper.parts):
            raise CommandError(f"{path} has two rows for {name} of {who!r}. Delete one.")
        sign = row.get("sign", "either" if part["rules"]["anySign"] else "as given").lower()
        if min(margin, points) < 0 or sign not in ("as given", "either"):
            needs = "a tolerance and points of at least 0, and the sign 'as given' or 'either'"
            raise CommandError(f"{path}: {name} of {who!r} needs {needs}.")
        # Saved as plain CSV, a unit loses what is not ASCII.
        units = part["rules"]["unit"], row["unit"]
        unit = units[len({re.sub(r"[^ -~]+|\?+", "?", unit) for unit in units}) > 1]
        rules = part["rules"] | {"answer": answer, "margin": margin, "unit": unit, "anySign": sign == "either"}
        paper.parts.append(Asked(name, part["problem"], part["label"], points, rules, part["replies"]))
    if not found:
        raise CommandError(f"{path} has no answers.")
    keyed = {(who, asked.name) for who, paper in found.items() for asked in paper.parts}
    names = {name for _, name in keyed}
    if lacking := {(who, name) for who, about in students.items() for name in about["parts"] if name in names} - keyed:
        who, name = min(lacking)
        raise CommandError(f"{path} has no row for {name} of {who!r}. Restore it, or delete that part for everyone.")
    return dict(sorted(found.items()))
