"""`stabilitybook mark`: judges every hand-in so far against the key, and brings the folder's marks up to date."""

import argparse
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from py_mini_racer import MiniRacer

from stabilitybook._errors import CommandError
from stabilitybook.homework import inbox, reports, sheets
from stabilitybook.homework._console import counted, plain, some
from stabilitybook.homework._replace import held
from stabilitybook.homework._tables import numbers, records, respelt, spreadsheet
from stabilitybook.homework.folder import Folder
from stabilitybook.homework.inbox import Found, HandIn
from stabilitybook.homework.key import Paper, papers
from stabilitybook.homework.reports import Judged, Mark
from stabilitybook.live.page import asset
from stabilitybook.publish.mathjax import require_room

RECORD, FORMAT = "marks.json", "stabilitybook-marks"
GRADES, HEADINGS = "grades.csv", ("student", "name", "points", "out_of")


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


def _adjusted(folder: Folder, marks: dict[str, Mark], before: Mapping[str, Any]) -> Iterator[str]:
    """Takes into `marks` the points and the columns that the lecturer has typed into grades.csv, and says so."""
    if not (path := folder.path / GRADES).exists():
        return
    rows = records(path, ("student", "points")) if before else []
    carried = False
    for row in rows:
        who = respelt(row["student"], marks)
        if who not in marks or before.get(who, {}).get("sheet") != marks[who].paper.sheet:
            continue
        carried = True
        earned, own = before[who]["earned"], next(numbers(path, [row], ["points"]))[0] if row["points"] else None
        own = None if own == earned and not before[who]["adjusted"] else own
        marks[who] = marks[who]._replace(adjusted=own, remarks={k: v for k, v in row.items() if k not in HEADINGS})
        if own is not None:
            yield f"{who} keeps the {own:g} that you typed into {GRADES}. By the key it is {marks[who].earned:g}."
    if not carried:
        yield f"The {GRADES} that was there is not known to be of this homework, so nothing was taken from it."


def _grades(marks: Sequence[Mark]) -> bytes:
    own = list(dict.fromkeys(heading for mark in marks for heading in mark.remarks if heading))
    rows = [(*m.paper.student, f"{m.points:g}", f"{m.out_of:g}", *(m.remarks.get(h, "") for h in own)) for m in marks]
    return spreadsheet((*HEADINGS, *own), rows)


def _write(folder: Folder, scratch: Path, files: dict[str, bytes], record: dict[str, Any], before: Any) -> str | None:
    """Returns where the files that were replaced now are. A page that we would write as before stays as it is."""
    digests = {name: sha256(content).hexdigest() for name, content in files.items()}
    files[RECORD] = json.dumps({"format": FORMAT, "version": 1, **record, "files": digests}, indent=1).encode()
    settled = {name for name, digest in before.items() if digests.get(name) == digest and folder.has(name)} - {GRADES}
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
        everyone, before = papers(folder), folder.json(RECORD, FORMAT)
        new = inbox.collect(args.handed_in, folder.path)
        old = [(f"received/{p.name}", inbox.parse(p.read_bytes())) for p in sorted(folder.path.glob("received/*.json"))]
        marks, files, notes = _mark(everyone, old + new)
        refused = [f"{name} {fault}." for name, found in new if (fault := _fault(found, everyone))]
        notes += _adjusted(folder, marks, before.get("students", {}))
        if missing := [who for who, mark in marks.items() if not mark.marked]:
            notes.append(f"Missing, and so given 0: {', '.join(missing)}.")
        ever_refused = list(dict.fromkeys(before.get("refused", []) + refused))
        title, listed = str(folder.record.get("title", "Homework")), list(marks.values())
        for mark in listed:
            solution = folder.read(sheets.page_name("solutions", mark.paper.student)).decode(errors="replace")
            files[sheets.page_name("feedback", mark.paper.student)] = reports.feedback(title, mark, solution)
        # Canvas would put every week's "Homework" into the same column.
        column = f"Homework {plain(folder.path.resolve().name)}" if title == "Homework" else title
        files |= {GRADES: _grades(listed), "report.html": reports.report(title, listed, notes, ever_refused)}
        files |= {
            "grades-moodle.csv": reports.moodle(column, listed),
            "grades-canvas.csv": reports.canvas(column, listed),
        }
        students = {
            who: {"sheet": m.paper.sheet, "earned": m.earned, "adjusted": m.adjusted is not None}
            for who, m in marks.items()
        }
        aside = _write(folder, scratch, files, {"students": students, "refused": ever_refused}, before.get("files", {}))
    notes += [f"What was replaced is in {folder.path / aside}."] if aside else []
    print(*(f"Not marked: {line}" for line in refused), *notes, sep="\n")
    print(f"{len(marks) - len(missing)} of {len(marks)} students are marked. Open {folder.path / 'report.html'}")
    return 0
