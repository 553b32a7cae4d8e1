"""A class list, as Excel, Moodle or Canvas saves it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from stabilitybook._errors import CommandError
from stabilitybook.homework._tables import Rows, text_tables, workbook_tables

# Headings, in lower case and without spaces or punctuation. Of the kinds of id, the first that is filled in is used.
_IDS = (
    r"(student|matric\w*|reg\w*|roll|candidate|university)(id|idnumber|number|num|no|nr)|idnumber|idno|sisuserid|sid"
    r"|matrikel\w*|学籍番号|学生番号",
    r"id|userid|identifier|orgdefinedid",
    r"sisloginid|loginid|login|username|user|netid",
    r"(student)?e?mail(address)?",
)
# The same from Moodle in German, French, Spanish, Portuguese, Italian, Dutch and Japanese. They rank below all of
# those, since another column of ids would give a class other numbers than it has had.
_FOREIGN_IDS = (
    r"idnummer|numérodidentification|númerodeid|númerodeidentificação|codiceidentificativo|idナンバー",
    r"anmeldename|benutzername|nomdutilisateur|nombredeusuario|gebruikersnaam|ユーザ名",
    r"emailadresse?|adressedecourriel|direccióndecorreo|endereçodeemail|indirizzoemail|メールアドレス",
)
_FULL = (
    r"(student|full|display|sortable)?s?names?|vollständigername|nom(bre|e)?completo?|volledigenaam"
    r"|氏名|名前"
)
_FIRST = r"(first|given|fore)names?|first|vorname|prénom|nombre|nome|voornaam|名"
_LAST = r"(last|family|sur)names?|last|nachname|nom(defamille)?|apellidos?|sobrenome|cognome|achternaam|姓"
_EITHER = r"students?"  # Canvas heads the names so, and other lists the ids
_EXTRAS = (  # the labels of rows that a gradebook or a spreadsheet adds
    r"points|(points|marks)(possible|available)|(max|maximum|possible|total)(points|marks|score|grade)|outof|duedate"
    r"|(grand|sub)?totals?|(overall|class|group)?average|median"
    r"|(mögliche)?punkte|summe|(gesamt)?(mittelwert|durchschnitt)"
)
_NO_ID = r"#?n/a|nan|null|none|tb[acd]|[-–?]+|#(ref|value)!"
_SPOILT = r"\d[.,]?\d*E\+\d+|(\d{4}-\d\d-\d\d )?\d\d:\d\d:\d\d"
#: The columns by which each gradebook knows a student.
CANVAS = ("ID", "SIS User ID", "SIS Login ID", "Section")
MOODLE = {"ID number": f"idnumber|{_FOREIGN_IDS[0]}", "Username": f"username|{_FOREIGN_IDS[1]}"}
MOODLE["Email address"] = f"{_IDS[-1]}|{_FOREIGN_IDS[2]}"
MOST_BYTES, MOST_STUDENTS = 5_000_000, 5000
_Table = tuple[list[str], list[tuple[int, list[str]]]]  # the headings, and the rows beneath with their lines


class Student(NamedTuple):
    id: str
    name: str


class Roster(NamedTuple):
    students: list[Student]
    notes: list[str]  # how the file was read
    accounts: dict[str, dict[str, str]]  # by id: the student's cells in the columns of CANVAS and MOODLE


def _plain(text: str) -> str:
    return re.sub(r"[\W_]", "", text.replace("#", "no")).casefold()


def _clean(cell: str) -> str:
    """Without control characters or stray spaces, or the ="007" and '007 by which a spreadsheet keeps text."""
    kept = (" " if c.isspace() else c for c in cell if c.isspace() or unicodedata.category(c) not in ("Cc", "Cs"))
    text = " ".join(re.sub("[\u200b\ufeff\ufffe\uffff]", "", "".join(kept)).split())
    return re.sub(r"""^="(.*)"$|^'(\d+)$""", r"\1\2", unicodedata.normalize("NFC", text))


def _columns(headings: Sequence[str], pattern: str) -> list[int]:
    return [i for i, heading in enumerate(headings) if re.fullmatch(pattern, _plain(heading))]


def _filled(rows: Rows) -> Iterator[tuple[int, list[str]]]:
    return ((line, row) for line, cells in rows() if any(cells) and any(row := [_clean(cell) for cell in cells]))


def _table(tables: Mapping[str, Rows], asked: Iterable[str], *, sheets: bool) -> _Table:
    """Of a text's readings by each separator, the one with most known headings. Of `sheets`, the only one with any."""
    known = "|".join([*_IDS, *_FOREIGN_IDS, _FULL, _FIRST, _LAST, _EITHER, *(re.escape(_plain(n)) for n in asked)])
    found = [
        ((count, sum(map(bool, row))), name, line, row)
        for name, rows in tables.items()
        for line, row in islice(_filled(rows), 30)
        if (count := len(_columns(row, known)))
    ]
    if not found:
        raise CommandError(
            'no row has a heading such as "ID", "Student number", "Email" or "Name". '
            "Add a row of headings, or name yours with --id-column and --name-column."
        )
    if sheets and len(names := dict.fromkeys(repr(name) for _, name, _, _ in found)) > 1:
        raise CommandError(f"the sheets {' and '.join(names)} each look like a class list. Choose one with --sheet.")
    _, name, start, headings = max(found, key=lambda candidate: candidate[0])
    beneath = ((line, row) for line, row in _filled(tables[name]) if line > start and row != headings)
    rows = list(islice(beneath, MOST_STUDENTS + 1))
    if len(rows) > MOST_STUDENTS:
        raise CommandError(f"it has over {MOST_STUDENTS:,} rows, the most that a class list may have.")
    for line, row in rows:
        if not sheets and any(row[len(headings) :]):
            raise CommandError(f"line {line} has more cells than there are headings. Quote a name that holds a comma.")
    return headings, [(line, (row + [""] * len(headings))[: len(headings)]) for line, row in rows]


def _named(headings: Sequence[str], name: str, option: str) -> int:
    found = [i for i, heading in enumerate(headings) if _plain(heading) == _plain(name)]
    if len(found) != 1:
        raise CommandError(f"{option} {name!r} must name exactly one of the columns: {', '.join(map(repr, headings))}.")
    return found[0]


def _choose(headings: list[str], rows: list[list[str]], patterns: Sequence[str], option: str) -> list[int]:
    """The column, if any, of the first pattern that heads one with something in it."""
    for pattern in patterns:
        found = [i for i in _columns(headings, pattern) if any(row[i] for row in rows)]
        if len({tuple(row[i] for row in rows) for i in found}) > 1:
            names = " and ".join(repr(headings[i]) for i in found)
            raise CommandError(f"it is unclear which of the columns {names} is meant. Choose one with {option}.")
        if found:
            return found[:1]
    return []


def _extras(headings: list[str], rows: list[tuple[int, list[str]]], names: list[int]) -> dict[int, str]:
    """By line, the labels that have no id, and Canvas's test student. A real person of that name stays."""
    labels = {line: " ".join(filter(None, (row[i] for i in names))) for line, row in rows}
    numbers, logins, ids = (_columns(headings, p) for p in (_IDS[0], "sisloginid", "|".join(_IDS + _FOREIGN_IDS)))
    canvas = _columns(headings, "sis(user|login)id") or "pointspossible" in map(_plain, labels.values())

    def is_extra(row: list[str], label: str) -> bool:
        if canvas and label in ("teststudent", "studenttest"):  # It has no student number, and a digest as its login.
            return not any(row[i] for i in numbers) and all(re.fullmatch(r"[\da-f]*", row[i]) for i in logins)
        return bool(re.fullmatch(_EXTRAS, label)) and not any(row[i] for i in ids)

    return {line: labels[line] for line, row in rows if is_extra(row, _plain(labels[line]))}


def _account_columns(headings: Sequence[str]) -> dict[str, int]:
    """A plain "ID" is Canvas's own only in a list that is laid out as Canvas exports it."""
    names = [*map(_plain, headings)]
    exported = names[:2] == ["student", "id"] and "section" in names
    patterns = MOODLE | {field: _plain(field) for field in CANVAS if exported or field.startswith("SIS")}
    return {field: found[0] for field, pattern in patterns.items() if (found := _columns(headings, pattern))}


def _students(table: _Table, id_column: str | None, name_columns: Sequence[str]) -> Roster:
    headings, numbered = table
    rows = [row for _, row in numbered]

    def choose(*patterns: str, option: str = "--name-column") -> list[int]:
        return _choose(headings, rows, patterns, option)

    first, last = ([], []) if name_columns else (choose(_FIRST), choose(_LAST))
    names = [_named(headings, name, "--name-column") for name in name_columns]
    names = names or (first + last if first and last else first + choose(_FULL) + last)
    id_patterns = (*_IDS[:-1], *[_EITHER] * bool(names), _IDS[-1], *_FOREIGN_IDS)
    names = names or choose(_EITHER)
    extras = _extras(headings, numbered, names)
    rows = [row for line, row in numbered if line not in extras]
    ids = [_named(headings, id_column, "--id-column")] if id_column else choose(*id_patterns, option="--id-column")
    others = [repr(heading) for i, heading in enumerate(headings) if i not in names and any(row[i] for row in rows)]
    if not ids and others:
        raise CommandError(
            f"it is unclear which column holds the students' ids: {', '.join(others)}, or their names. "
            "Choose one with --id-column."
        )

    students: list[Student] = []
    lines: dict[str, int] = {}
    accounts, fields = {}, _account_columns(headings)
    for line, row in numbered:
        name, given = (" ".join(filter(None, (row[i] for i in columns))) for columns in (names, ids or names))
        student_id = re.sub(r"^(\d+)\.0+$", r"\1", unicodedata.normalize("NFKC", given))
        if line in extras or not (student_id or name):
            continue
        if re.fullmatch(_EXTRAS, _plain(student_id)) and not any(map(str.isalpha, name)):
            extras[line] = student_id
            continue
        if re.fullmatch(_EXTRAS, _plain(name)):
            raise CommandError(f"line {line} ({name}) does not look like a student. Delete it.")
        if not student_id or (ids and name and re.fullmatch(_NO_ID, student_id, flags=re.I)):
            raise CommandError(
                f"line {line} ({name}) has no {headings[ids[0]]!r}. Delete the line if it is not a student. "
                "If it is, give the id, or choose another column with --id-column."
            )
        if re.fullmatch(_SPOILT, student_id):
            raise CommandError(
                f"line {line} has the id {student_id}, which a spreadsheet has rounded or taken for a date. "
                "Save ids as text."
            )
        if names and not name and (" " in student_id or not _plain(student_id)):
            raise CommandError(f"line {line} ({student_id}) does not look like a student. Delete it, or add a name.")
        if (earlier := lines.setdefault(student_id.casefold(), line)) != line:
            raise CommandError(f"the id {student_id!r} is a duplicate: it is on lines {earlier} and {line}.")
        students.append(Student(student_id, name))
        accounts[student_id] = {field: row[i] for field, i in fields.items()}
    if not students:
        raise CommandError("it has headings, but no students.")
    used = [" and ".join(repr(headings[i]) for i in columns) or "no column" for columns in (ids or names, names)]
    notes = [f"Line {line} ({label}) is not a student, and was left out." for line, label in sorted(extras.items())]
    notes.insert(0, f"{len(students)} students, with ids from {used[0]} and names from {used[1]}.")
    return Roster(students, notes, accounts)


def read_roster(
    path: Path,
    id_column: str | None = None,
    name_columns: Sequence[str] = (),
    encoding: str | None = None,
    sheet: str | None = None,
) -> Roster:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise CommandError(f"--roster {path} cannot be read: {error.strerror}.") from None
    try:
        if len(data) > MOST_BYTES:
            raise CommandError(f"it is too large: a class list may have {MOST_BYTES / 1e6:g} MB. Keep ids and names.")
        is_workbook = data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))  # a zip, or Excel's older container
        tables, guess = (workbook_tables(data, sheet), None) if is_workbook else text_tables(data, encoding)
        table = _table(tables, filter(None, [id_column, *name_columns]), sheets=is_workbook)
        roster = _students(table, id_column, name_columns)
    except CommandError as error:
        raise CommandError(f"{path}: {error}") from None
    if guess:
        sample = next((f", which gives {s.name!r}" for s in roster.students if not s.name.isascii()), "")
        roster.notes.append(f"The list is not UTF-8. It was read as {guess}{sample}; --encoding names another.")
    return roster
