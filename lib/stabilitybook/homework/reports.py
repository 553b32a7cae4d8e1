"""What marking gives: a page for each student, one for the lecturer, and a file for each gradebook."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from html import escape
from itertools import groupby
from statistics import mean, median
from types import MappingProxyType
from typing import NamedTuple

from stabilitybook.homework import sheets
from stabilitybook.homework._tables import spreadsheet
from stabilitybook.homework.key import Asked, Paper
from stabilitybook.homework.roster import CANVAS, MOODLE
from stabilitybook.live.markup import show_number, to_html, with_unit


class Judged(NamedTuple):
    """A typed answer, with what live/static/answer.js said of it."""

    asked: Asked
    typed: str
    verdict: str
    message: str = ""
    mistake: int | None = None

    @property
    def right(self) -> bool:
        return self.verdict == "right"

    @property
    def reply(self) -> str:
        """HTML. It is too late for the boxes' "try again"."""
        if self.mistake is not None:
            return self.asked.replies[self.mistake]
        message = re.sub(r"^Right\.$|.*try again\.| Type it again.*", "", self.message) if self.typed else "No answer."
        return message and f"<p>{escape(message)}</p>"


class Mark(NamedTuple):
    paper: Paper
    parts: list[Judged]  # none, if nothing was handed in
    saved: str
    adjusted: float | None = None  # the lecturer's own total
    remarks: Mapping[str, str] = MappingProxyType({})  # the lecturer's own columns

    @property
    def earned(self) -> float:
        return round(sum(part.asked.points for part in self.parts if part.right), 3)

    @property
    def points(self) -> float:
        return self.earned if self.adjusted is None else self.adjusted

    @property
    def out_of(self) -> float:
        return sum(asked.points for asked in self.paper.parts)

    @property
    def marked(self) -> bool:
        return bool(self.parts) or self.adjusted is not None


def _judged_html(part: Judged) -> str:
    rules, worth = part.asked.rules, part.asked.points
    answer = with_unit(show_number(rules["answer"], f".{rules.get('figures', 3) + 1}g"), rules["unit"])
    typed = f"You gave <bdi><kbd>{escape(part.typed)}</kbd></bdi>. " if part.typed else ""
    return (
        f'<div class="judged {"right" if part.right else "wrong"}"><p class="part"><span>{part.asked.label}</span>'
        f"<b>{'✓' if part.right else '✗'} {worth * part.right:g}/{worth:g}</b></p>"
        f"<p>{typed}The answer is {to_html(answer)}.</p>{part.reply}</div>"
    )


def feedback(title: str, mark: Mark, solution: str) -> bytes:
    """`solution` is the student's page of solutions. Whoever may still hand in does not get it."""
    body = f'<p class="total">{mark.points:g} of {mark.out_of:g} points</p>'
    body += "<p>Your lecturer has set this total.</p>" * (mark.adjusted is not None)
    body += "<p>No file of yours has been marked.</p>" * (not mark.marked)
    for problem, parts in groupby(mark.parts, lambda part: part.asked.problem):
        body += f"<h2>{problem}</h2>{''.join(map(_judged_html, parts))}"
    if mark.marked and (worked := re.search(r"<main>(.*)</main>", solution, re.S)):
        body += f'<h1 class="worked">Worked solutions</h1>{worked[1]}'
    return sheets.page(f"{title}: feedback", mark.paper.student, body).encode(errors="replace")


def _part_html(answers: Sequence[tuple[Mark, Judged]]) -> str:
    """How the class did on one part. A reply is the same mistake whatever numbers it quotes."""
    kinds = defaultdict(list)
    for mark, part in answers:
        if not part.right:
            kinds[re.sub(r"<[^>]*>|&#\w+;|[\d.−-]", "", part.reply)].append((mark, part))
    items = ""
    for group in sorted(kinds.values(), key=len, reverse=True):
        who = "; ".join(f"{escape(m.paper.student.id)}: <bdi><kbd>{escape(p.typed)}</kbd></bdi>" for m, p in group)
        reply = group[0][1].reply or "<p>No known mistake fits.</p>"
        items += f'<div class="mistake"><details><summary>{len(group)}</summary>{who}</details><div>{reply}</div></div>'
    missed = sum(map(len, kinds.values()))
    return (
        f'<div class="judged"><p class="part"><span>{answers[0][1].asked.label}</span><b><meter aria-label="Missed" '
        f'value="{missed}" max="{len(answers)}"></meter> {missed} of {len(answers)} missed</b></p>{items}</div>'
    )


def report(title: str, marks: Sequence[Mark], notes: Sequence[str], refused: Sequence[str]) -> bytes:
    points = [mark.points for mark in marks if mark.marked]
    body = f'<p class="total">{len(points)} of {len(marks)} students marked</p>'
    if points:
        body += f"<p>Their mean is {mean(points):.3g} and their median {median(points):g}, of "
        body += f"{max(mark.out_of for mark in marks):g} points. Open a count to see who gave what.</p>"
    by_part = defaultdict(list)
    for mark in marks:
        for part in mark.parts:
            by_part[part.asked.name].append((mark, part))
    for problem, parts in groupby(by_part.values(), lambda answers: answers[0][1].asked.problem):
        body += f"<h2>{problem}</h2>{''.join(map(_part_html, parts))}"
    for heading, lines in (("To look into", notes), ("Files that were not marked, in any run", refused)):
        body += f"<h2>{heading}</h2><ul>{''.join(f'<li>{escape(line)}</li>' for line in lines)}</ul>" * bool(lines)
    rows = "".join(
        f'<tr><td><a href="{escape(sheets.page_name("feedback", m.paper.student))}">{escape(m.paper.student.id)}</a>'
        f"<td><bdi>{escape(m.paper.student.name)}</bdi><td>{m.points:g}<td>{m.saved[:16].replace('T', ' ')}"
        for m in marks
    )
    body += f"<h2>Students</h2><table><tr><th>Id<th>Name<th>Points<th>Saved, UTC by their own clock{rows}</table>"
    return sheets.page(f"{title}: the class", None, body).encode(errors="replace")


def moodle(column: str, marks: Sequence[Mark]) -> bytes:
    """On import the lecturer maps one column to a field of Moodle's users, so it has all that the class list had."""
    fields = [field for field in MOODLE if all(mark.paper.account.get(field) for mark in marks)]
    rows = [(*m.paper.student, *(m.paper.account[field] for field in fields), f"{m.points:g}") for m in marks]
    return spreadsheet(("Student", "Name", *fields, column), rows)


def canvas(column: str, marks: Sequence[Mark]) -> bytes:
    """Canvas finds a student by the first of three ids that it knows. Its own is never guessed, as any number fits."""
    rows = [("    Points Possible", *[""] * len(CANVAS), f"{max(mark.out_of for mark in marks):g}")]
    for mark in marks:
        (who, name), account = mark.paper.student, mark.paper.account
        known = account if "ID" in account else {"SIS User ID": who, "SIS Login ID": who} | account
        rows.append((name or who, *(known.get(field, "") for field in CANVAS), f"{mark.points:g}"))
    return spreadsheet(("Student", *CANVAS, column), rows)
