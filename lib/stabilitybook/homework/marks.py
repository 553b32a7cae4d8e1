"""`stabilitybook mark`: judges every hand-in so far against the key, and brings the folder's marks up to date."""

import argparse
import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from py_mini_racer import MiniRacer

from stabilitybook._errors import CommandError
from stabilitybook.homework import grades, inbox, reports, sheets
from stabilitybook.homework._console import counted, plain, some
from stabilitybook.homework._replace import held
from stabilitybook.homework.folder import GRADES, MARKS, Folder
from stabilitybook.homework.inbox import Found, HandIn
from stabilitybook.homework.key import Paper, papers
from stabilitybook.homework.reports import Judged, Mark
from stabilitybook.live.page import asset
from stabilitybook.publish.mathjax import require_room

FORMAT = "stabilitybook-marks"


def _fault(found: HandIn | str, everyone: Mapping[str, Paper]) -> str | None:
    if isinstance(found, str):
        return found
    paper, who = everyone.get(found.student), repr(plain(found.student, 60))
    if not paper:
        return f"is by {who}, who is not in the key"
    if found.sheet != paper.sheet:
        return f"names {who}, but is from another seed, other problems or somebody else's sheet"
    if paper.numbers not in (None, found.numbers):
        return f"is from a sheet of {who} that had other numbers"
    return None


def _kept_as(found: HandIn, paper: Paper) -> str:
    return f"received/{sheets.file_name(paper.student)}-{sha256(found.file()).hexdigest()[:8]}.json"


def _judged(engine: MiniRacer, found: HandIn, paper: Paper) -> list[Judged]:
    """By the very script that judges the book's boxes. What was typed reaches it only as an argument."""
    typed = [found.answers.get(asked.name, "") for asked in paper.parts]
    verdicts = engine.call("judgeAll", typed, [asked.rules for asked in paper.parts])
    return [Judged(asked, plain(text), **v) for asked, text, v in zip(paper.parts, typed, verdicts, strict=True)]


def _mark(everyone: Mapping[str, Paper], files: Sequence[Found]) -> tuple[dict[str, Mark], dict[str, bytes], list[str]]:
    """Each student's mark by the file that was saved last, the files to keep, and who handed in more than one."""
    by_student: dict[str, dict[str, tuple[HandIn, list[str]]]] = defaultdict(dict)
    for name, found in files:
        if isinstance(found, HandIn) and not _fault(found, everyone):
            by_student[found.student].setdefault(_kept_as(found, everyone[found.student]), (found, []))[1].append(name)
    marks, notes = {}, []
    require_room()
    with MiniRacer() as engine:
        engine.eval(asset("number.js") + asset("answer.js"))
        engine.eval("var judgeAll = (typed, rules) => typed.map((text, n) => stabilitybook.judge(text, rules[n]))")
        for who, paper in counted("Students", list(everyone.items())):
            tries = []
            for kept, (found, names) in sorted(by_student[who].items(), key=lambda item: (item[1][0].saved, item[0])):
                mark = marks[who] = Mark(paper, _judged(engine, found, paper), found.saved)
                tries += [f"{name} ({mark.earned:g})" for name in [n for n in names if n != kept] or [kept]]
            marks.setdefault(who, Mark(paper, [], ""))
            if len(tries) > 1:
                notes.append(f"{who} has repeated files. The last saved counts: {some(tries[::-1], 6)}.")
    return marks, {kept: found.file() for mine in by_student.values() for kept, (found, _) in mine.items()}, notes


def _reports(folder: Folder, marks: Sequence[Mark], notes: Sequence[str], refused: Sequence[str]) -> dict[str, bytes]:
    title, path = str(folder.record.get("title", "Homework")), folder.path.resolve()
    # Canvas would put every week's "Homework" into the same column.
    within = path.parts[-3:] if path.parent.name == "earlier" else [path.name]
    column = plain(" ".join([title, *within])) if title == "Homework" else title
    files = {
        "report.html": reports.report(title, marks, notes, refused),
        "grades-moodle.csv": reports.moodle(column, marks),
        "grades-canvas.csv": reports.canvas(column, marks),
    }
    for mark in marks:
        solution = folder.read(sheets.page_name("solutions", mark.paper.student)).decode(errors="replace")
        files[sheets.page_name("feedback", mark.paper.student)] = reports.feedback(title, mark, solution)
    return files


def _write(folder: Folder, scratch: Path, files: dict[str, bytes], record: dict[str, Any], before: Any) -> str | None:
    """Returns where the files that were replaced now are. A page that we would write as before stays as it is."""
    digests = {name: sha256(content).hexdigest() for name, content in files.items()}
    files[MARKS] = json.dumps({"format": FORMAT, "version": 1, **record, "files": digests}, indent=1).encode()
    settled = {name for name, digest in before.items() if digests.get(name) == digest and folder.has(name)}
    settled.discard(GRADES)
    arriving = {name: data for name, data in files.items() if name not in settled and folder.read(name) != data}
    leaving = list(filter(folder.has, arriving))
    aside = next(name for n in count(1) if not folder.has(name := f"earlier/marks-{n}"))
    if arriving:
        folder.write(scratch, arriving, leaving, aside, keep=True)
    return aside if leaving else None


def run(args: argparse.Namespace) -> int:
    if not (args.homework / "key.csv").is_file():
        raise CommandError(f"HOMEWORK {args.homework} has no key.csv. Give first the folder that `homework` wrote.")
    with held(args.homework) as scratch:
        folder = Folder(args.homework)
        everyone, before = papers(folder), folder.json(MARKS, FORMAT)
        new = inbox.collect(args.handed_in, folder.path)
        old = [(name, inbox.parse(folder.read(name))) for name in folder.received()]
        marks, files, notes = _mark(everyone, old + new)
        damaged = [(name, found) for name, found in old if isinstance(found, str)]
        refused = [f"{name} {fault}." for name, found in damaged + new if (fault := _fault(found, everyone))]
        if any(isinstance(found, HandIn) and _fault(found, everyone) for _, found in new):
            replaced = sorted(str(key.parent) for key in folder.path.glob("earlier/*/key.csv"))
            notes += [f"Sheets that were replaced are marked in their own folder: {some(replaced)}."] * bool(replaced)
        strays, changes = grades.adjust(folder, marks, before.get("students", {}))
        notes += changes
        if missing := [who for who, mark in marks.items() if not mark.marked]:
            notes.append(f"Missing, and so given 0: {', '.join(missing)}.")
        ever_refused = list(dict.fromkeys(before.get("refused", []) + refused))
        files |= _reports(folder, [*marks.values()], notes, ever_refused)
        files[GRADES] = grades.table([*marks.values()], strays)
        students = {
            who: {"sheet": m.paper.sheet, "earned": m.earned, "adjusted": m.adjusted is not None}
            for who, m in marks.items()
        }
        aside = _write(folder, scratch, files, {"students": students, "refused": ever_refused}, before.get("files", {}))
    notes += [f"What was replaced is in {folder.path / aside}."] if aside else []
    print(*(f"Not marked: {line}" for line in refused), *notes, sep="\n")
    print(f"{len(marks) - len(missing)} of {len(marks)} students are marked. Open {folder.path / 'report.html'}")
    return 0
