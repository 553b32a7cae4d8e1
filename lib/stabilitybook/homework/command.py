"""Solves everything first, and writes only when nothing has failed and no file is in the way."""

import argparse
import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, partial
from importlib.util import find_spec
from pathlib import Path

from stabilitybook._errors import CommandError
from stabilitybook.exercises import Problem
from stabilitybook.homework import banks, key, sheets
from stabilitybook.homework._console import counted, plain, some
from stabilitybook.homework._replace import held
from stabilitybook.homework._tables import spreadsheet
from stabilitybook.homework.folder import MARKING, RECORD, Folder, record
from stabilitybook.homework.problems import catalogue, choose, solved
from stabilitybook.homework.roster import Roster, Student, read_roster
from stabilitybook.live import Exercise
from stabilitybook.publish import mathjax
from stabilitybook.publish.browser import find_browser, open_browser


def _same_answers(students: Sequence[Student], variants: Mapping[str, Sequence[Exercise]]) -> bytes:
    """Says who could copy from whom. To draw again would make a student's numbers depend on the rest of the class."""
    answers = {name: [str([f"{p.answer:.7g}" for p in e.parts]) for e in found] for name, found in variants.items()}
    if len(answers) > 1:
        answers = {"every problem": list(map("".join, zip(*answers.values(), strict=True)))} | answers
    alike: dict[tuple[str, str], list[Student]] = defaultdict(list)
    for name, column in answers.items():
        for student, answer in zip(students, column, strict=True):
            alike[name, answer].append(student)
    groups = [(name, group) for (name, _), group in alike.items() if len(group) > 1]
    if groups:
        lines = [f"{name}: {some([student.id for student in group], 8)}" for name, group in groups]
        lines[10:] = [f"and {len(lines) - 10} more"] * (len(lines) > 10)
        print("These students share identical numbers or answers, as same-answers.csv lists:", *lines, sep="\n  ")
    rows = [(name, n, *student) for n, (name, group) in enumerate(groups, 1) for student in group]
    return spreadsheet(("exercise", "group", "student", "name"), rows)


def make(terms: sheets.Terms, roster: Roster, problems: Mapping[str, Problem]) -> dict[str, bytes]:
    """Every file but the PDFs, by its path in the output folder."""
    files, marking = {}, {}
    rows: list[list[str | float]] = []
    variants: dict[str, list[Exercise]] = {name: [] for name in problems}
    students = sorted(roster.students)
    with mathjax.start() as engine:
        mathml = lru_cache(1024)(partial(mathjax.mathml, engine))
        for student in counted("Sheets", students):
            mine = {name: solved(name, problem, terms.seed, student.id) for name, problem in problems.items()}
            stamp, numbers = key.sheet_stamp(terms.seed, student.id, list(mine)), key.numbers_stamp([*mine.values()])
            sheet = sheets.sheet(terms, student, mine, mathml, sheet=stamp, numbers=numbers)
            files[sheets.page_name("students", student)] = sheet.encode()
            files[sheets.page_name("solutions", student)] = sheets.solutions(terms, student, mine, mathml).encode()
            rows += key.rows(student, mine, terms)
            about = {"name": student.name, "account": roster.accounts.get(student.id, {}), "numbers": numbers}
            marking[student.id] = about | {"parts": key.wording(mine, mathml)}
            for name, exercise in mine.items():
                variants[name].append(exercise)
        _check_points(terms, variants)
        files["canvas.zip"] = banks.canvas(terms, variants, mathml)
    files["moodle.xml"] = banks.moodle(terms, variants)
    files["key.csv"] = spreadsheet(key.HEADINGS, rows)
    files[MARKING] = json.dumps({"format": "stabilitybook-marking", "version": 1, "students": marking}).encode()
    index = [(*student, sheets.page_name("students", student)) for student in students]
    files["class.csv"] = spreadsheet(("student", "name", "sheet"), index)
    files["same-answers.csv"] = _same_answers(students, variants)
    files[RECORD] = record(terms, problems, files)
    return files


def _points(given: Sequence[str]) -> dict[str, float]:
    points = {}
    for item in given:
        found = re.fullmatch(r"(?:(\d+[a-z]?)=)?(\d{1,3}(?:\.\d\d?)?)", item.lower(), re.ASCII)
        if not found or not float(found[2]) or (found[1] or "") in points:
            raise CommandError(
                f"--points {item!r} must be like 2 (for every part), 1=0.5 (for each part of problem 1) or 1c=3, with "
                "from 0.01 to 999 points, and name its parts only once."
            )
        points[found[1] or ""] = float(found[2])
    return points


def _check_points(terms: sheets.Terms, variants: Mapping[str, Sequence[Exercise]]) -> None:
    problems = enumerate(variants.values(), 1)
    parts = dict.fromkeys(f"{n}{letter}" for n, found in problems for e in found for letter, _ in sheets.lettered(e))
    if unknown := terms.points.keys() - {"", *parts, *(part[:-1] for part in parts)}:
        raise CommandError(f"--points names {min(unknown)}, but the sheet's parts are {some(list(parts), 30)}.")


def _print(pages: Mapping[str, bytes], paper: str) -> dict[str, bytes]:
    if not find_spec("playwright"):  # Without --pdf, which brings it and checks for it.
        raise CommandError("the folder's PDFs must be printed again, with tools that are not installed. Add --pdf.")
    pdfs = {}
    with open_browser() as browser:
        page = browser.new_page(java_script_enabled=False)
        for name in counted("PDF", list(pages)):
            page.set_content(pages[name].decode(errors="replace"))
            pdfs[name] = page.pdf(format=paper, tagged=True)
    return pdfs


def _seed(given: str | None, folder: Folder) -> str:
    if given:
        return given
    if (seed := folder.seed() or "0") == "0":
        print("With no --seed, anyone who has this package can work out the key. Choose one for marked work.")
    else:
        print(f"The seed is that of the homework already in {folder.path}.")
    return seed


def _notes(folder: Folder, seed: str, files: Mapping[str, bytes], outdated: Sequence[str]) -> Iterator[str]:
    """What replacing the `outdated` files means for the lecturer."""
    pages = [name for name in outdated if name.startswith("students/") and name.endswith(".html")]
    if redone := sum(name in files for name in pages):
        if folder.answers_hold(files["key.csv"]):
            yield f"{redone} of the earlier sheets changed, but every earlier answer still holds."
        else:
            before = str(folder.record.get("seed", seed))
            why = f" The seed was {before!r}, and is now {seed!r}." * (before != seed)
            yield f"{redone} of the earlier sheets changed, so copies that you handed out may not match the key.{why}"
    if dropped := [Path(name).stem for name in pages if name not in files]:
        yield f"No longer on the list, so no longer among the sheets or in the key: {some(dropped, 20)}."
    if edited := folder.edited(outdated):
        yield f"You had edited {some(edited, 20)}. Your changes are kept aside, and are not in the new files."
    if left := folder.edited(name for name in files if name not in outdated):
        yield f"Left as you edited it: {some(left, 20)}. Delete a file to have it written again."


def _terms(args: argparse.Namespace, folder: Folder, problems: Mapping[str, Problem]) -> sheets.Terms:
    """What is not given stays as it was. A due date and points do so only for the same problems."""
    same = folder.record if folder.record.get("problems") == list(problems) else {}
    title = str(folder.record.get("title", "")) if args.title is None else args.title
    due = str(same.get("due", "")) if args.due is None else args.due
    points = same.get("points", {}) if args.points is None else _points(args.points)
    return sheets.Terms(_seed(args.seed, folder), plain(title) or "Homework", plain(due).rstrip("."), points)


def _set(args: argparse.Namespace, roster: Roster, problems: Mapping[str, Problem], scratch: Path) -> None:
    folder = Folder(args.output)
    folder.check_ids(roster.students)
    terms = _terms(args, folder, problems)
    files = make(terms, roster, problems)
    outdated = folder.outdated(files)
    if outdated and not args.overwrite:
        raise CommandError(
            f"files in {folder.path} already exist and would change ({some(outdated)}), so nothing was written. "
            "Add --overwrite, or choose another --output."
        )
    if any((folder.path / name).exists() and args.roster.samefile(folder.path / name) for name in outdated):
        raise CommandError(
            f"{args.roster} would be replaced. Move it out of {folder.path}, or choose another --output."
        )
    due = {}
    for name in (name for name in files if name.startswith("students/")):
        # A PDF follows its sheet, also when it was asked for only in an earlier run.
        if (pdf := sheets.pdf_name(name)) in outdated or (args.pdf and not folder.has(pdf)):
            due[pdf] = files[name] if name in outdated else folder.read(name) or files[name]
    pdfs = _print(due, args.paper) if due else {}
    notes = list(_notes(folder, terms.seed, files, outdated))
    aside = folder.update(scratch, files, pdfs)
    notes += [f"What was replaced is in {aside}, with the key and the seed that it had."] * bool(aside)
    notes += [f"Hand out {folder.path / 'students'}. Everything else in {folder.path} holds answers, or their seed."]
    print(*notes, sep="\n")


def run(args: argparse.Namespace) -> int:
    if args.list:
        for name, problem in catalogue().items():
            print(f"{name}  {solved(name, problem, '0', '0', drawn=False).title}")
        return 0
    for option, value in (("--roster", args.roster), ("--chapter or --problem", args.set), ("--output", args.output)):
        if not value:
            raise CommandError(f"homework needs {option}. See `stabilitybook homework --help`.")
    if args.output.exists() and not args.output.is_dir():
        raise CommandError(f"--output {args.output} is a file. Give the name of a folder.")
    if args.pdf:
        find_browser()
    problems = choose(args.set)
    roster = read_roster(args.roster, args.id_column, args.name_column, args.encoding, args.sheet)
    print(*roster.notes, sep="\n")
    with held(args.output) as scratch:
        _set(args, roster, problems, scratch)
    return 0
