"""What a folder of homework already holds, and what a new run may do to it."""

import csv
import io
import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from stabilitybook._errors import CommandError
from stabilitybook.homework import sheets
from stabilitybook.homework._replace import replace, unfinished
from stabilitybook.homework._tables import bare
from stabilitybook.homework.roster import Student

RECORD = "homework.json"
MARKING, GRADES, MARKS = "marking.json", "grades.csv", "marks.json"
VERSION = 3  # Version 2 has no marking.json and no points. Version 1 also has no digests, and no signs in its key.
_FOR_MARKING = (RECORD, "key.csv", "class.csv", MARKING, GRADES, MARKS)
_SHEETS = ("students", "solutions")


def record(terms: sheets.Terms, problems: Iterable[str], files: Mapping[str, bytes]) -> bytes:
    """The digests tell a later run which files are ours, and which of those the lecturer has edited."""
    digests = {name: sha256(content).hexdigest() for name, content in sorted(files.items())}
    fields = terms._asdict() | {"problems": list(problems), "files": digests}
    return json.dumps({"format": "stabilitybook-homework", "version": VERSION} | fields, indent=1).encode()


def _rows(table: bytes) -> list[dict[str, str]]:
    try:
        return list(csv.DictReader(io.StringIO(table.decode("utf-8-sig", "replace"), newline="")))
    except csv.Error:
        return []


class Folder:
    """The output folder, which need not exist yet. Files go by their paths within it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        for name in (*_SHEETS, "earlier", "feedback", "received"):
            if (path / name).is_symlink() or (path / name).is_file():
                raise CommandError(f"{path / name} must be a plain folder. Rename it, or choose another --output.")
        self.record = self.json(RECORD, "stabilitybook-homework", VERSION)
        self.digests: dict[str, str] = files if isinstance(files := self.record.get("files"), dict) else {}

    def read(self, name: str) -> bytes:
        return (self.path / name).read_bytes() if (self.path / name).exists() else b""

    def json(self, name: str, kind: str, latest: int = 1) -> dict[str, Any]:
        """One of our records, which is empty if it is missing or damaged."""
        try:
            found = json.loads(self.read(name))
        except ValueError:
            return {}
        if not isinstance(found, dict):
            return {}
        if found.get("format") == kind and found.get("version") not in range(1, latest + 1):
            raise CommandError(
                f"{self.path / name} has version {found.get('version')!r}, and this release reads up to {latest}. "
                "Upgrade stabilitybook, or choose another folder."
            )
        return found

    def has(self, name: str) -> bool:
        return os.path.lexists(self.path / name)

    def received(self) -> list[str]:
        """The hand-ins that marking has kept."""
        return [f"received/{file.name}" for file in sorted(self.path.glob("received/*.json"))]

    def _sheets(self) -> list[str]:
        """Those that any run wrote, whether or not it recorded them, but not the lecturer's own pages."""
        pages = (f"{kind}/{page.name}" for kind in _SHEETS for page in sorted((self.path / kind).glob("*.html")))
        return [
            name
            for name in pages
            if name in self.digests or ((self.path / name).is_file() and sheets.is_sheet(name, self.read(name)))
        ]

    def seed(self) -> str | None:
        """None if there is no homework here yet."""
        if isinstance(seed := self.record.get("seed"), str | int):
            return str(seed)
        if self.has(RECORD) or self._sheets():
            raise CommandError(
                f"{self.path / RECORD} is missing or damaged, so the seed of the homework there is unknown. "
                "Give it with --seed, or choose another --output."
            )
        return None

    def check_ids(self, students: Sequence[Student]) -> None:
        """An id that a spreadsheet has respelt would give a student new numbers."""
        rows = _rows(self.read("class.csv"))
        earlier = {r["student"] for r in rows if r.get("student") and (self.path / (r.get("sheet") or "")).is_file()}
        gone = {bare(old): old for old in earlier - {student.id for student in students}}
        for student in students:
            if student.id not in earlier and bare(student.id).isdigit() and (old := gone.get(bare(student.id))):
                raise CommandError(
                    f"the id {student.id} is {old} in {self.path}, and another spelling gives other numbers, so "
                    "nothing was written. A spreadsheet may have changed it: restore the ids as text, or choose "
                    "another --output."
                )

    def _as_recorded(self, name: str, content: bytes) -> bool:
        return self.digests.get(name) == sha256(content).hexdigest()

    def edited(self, names: Iterable[str]) -> list[str]:
        """Those of `names` that are known to differ from what the last run wrote."""
        return [n for n in names if n in self.digests and self.has(n) and not self._as_recorded(n, self.read(n))]

    def outdated(self, files: Mapping[str, bytes]) -> list[str]:
        """What must make way for `files`. An edited file need not, if we would write it just as we did before."""

        def current(name: str) -> bool:
            if name == RECORD:
                return bool(json.loads(files[name]).items() <= self.record.items())
            return self._as_recorded(name, files[name]) or self.read(name) == files[name]

        names = [name for name in files if not current(name)]
        names += [name for name in dict.fromkeys(self._sheets() + self._recorded_sheets()) if name not in files]
        names += [sheets.pdf_name(name) for name in names if name.startswith("students/")]
        return sorted(filter(self.has, names), key=_rank)

    def _recorded_sheets(self) -> list[str]:
        return [name for name in self.digests if re.fullmatch(r"(students|solutions)/[\w@.-]+\.html", name)]

    def answers_hold(self, key: bytes) -> bool:
        """Whether the new `key` has the same problems, and every answer that the one here has for its students."""
        old, new = (
            {tuple(map(row.get, ("student", "exercise", "part", "answer"))) for row in _rows(table)}
            for table in (self.read("key.csv"), key)
        )
        students = {row[0] for row in new}
        kept = {row for row in old if row[0] in students}
        return bool(kept) and kept <= new and {row[1] for row in kept} == {row[1] for row in new}

    def update(self, scratch: Path, files: Mapping[str, bytes], pdfs: Mapping[str, bytes]) -> Path | None:
        """Brings the folder up to date, and returns where the files that it replaced now are.

        They are not kept if the run only adds students, and the lecturer has edited none of them.
        """
        leaving = self.outdated(files)
        arriving = {name: data for name, data in {**files, **pdfs}.items() if name in leaving or not self.has(name)}
        ours = [name for name in leaving if name in self.digests and not self.edited([name])]
        ours += [RECORD] * (self.record.keys() == json.loads(files[RECORD]).keys())
        same_sheets = all(self._as_recorded(name, files.get(name, b"")) for name in self._recorded_sheets())
        keep = bool(leaving) and not (same_sheets and set(leaving) <= set(ours))
        aside = next(name for n in count(1) if not self.has(name := f"earlier/{n}"))
        if keep:  # with all that is needed to mark those sheets
            needed = [*_FOR_MARKING, *self.received()]
            arriving |= {f"{aside}/{n}": self.read(n) for n in needed if self.has(n) and n not in leaving}
        if arriving or leaving:
            in_order = {name: arriving[name] for name in sorted(arriving, key=_rank)}
            self.write(scratch, in_order, leaving[::-1], aside, keep=keep)
        return self.path / aside if keep else None

    def write(self, scratch: Path, files: Mapping[str, bytes], leaving: Sequence[str], aside: str, keep: bool) -> None:
        try:
            replace(self.path, scratch, files, leaving, aside, keep=keep)
        except OSError as error:
            state = "Give the command again to finish" if unfinished(scratch) else "It is as it was"
            raise CommandError(
                f"{self.path} cannot be written: {error}. {state}. Check that the disk has room, that you can write "
                "there, and that no program has one of its files open."
            ) from None


def _rank(name: str) -> tuple[bool, bool]:
    """The seed comes first and goes last, and the sheets the other way, so that none is ever beside another's key."""
    return name != RECORD, "/" in name
