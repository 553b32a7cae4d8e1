"""grades.csv, which marking writes and the lecturer may then edit."""

from collections.abc import Mapping, Sequence
from typing import Any

from stabilitybook.homework._console import plain
from stabilitybook.homework._tables import numbers, records, respelt, spreadsheet
from stabilitybook.homework.folder import GRADES, Folder
from stabilitybook.homework.reports import Mark

HEADINGS = ("student", "name", "points", "out_of")
Row = Mapping[str, str]


def _whose(rows: Sequence[Row], marks: Mapping[str, Mark]) -> list[str]:
    """The id of each row. Where a spreadsheet has spoilt one, as with 2.02701E+11, the name may still tell."""
    ids = [respelt(row["student"], marks) for row in rows]
    for n, row in enumerate(rows):
        if ids[n] not in marks and (name := row.get("name")):
            namesakes = [who for who, mark in marks.items() if mark.paper.student.name == name]
            if len(namesakes) == 1 and namesakes[0] not in ids:
                ids[n] = namesakes[0]
    return ids


def adjust(folder: Folder, marks: dict[str, Mark], before: Mapping[str, Any]) -> tuple[Sequence[Row], list[str]]:
    """Takes into `marks` what the lecturer has typed into grades.csv. Returns the rows that are nobody's, and notes."""
    if not (path := folder.path / GRADES).exists():
        return [], []
    same = {who for who, mark in marks.items() if before.get(who, {}).get("sheet") == mark.paper.sheet}
    if not same:
        return [], [f"The {GRADES} that was there is not known to be of this homework, so nothing was taken from it."]
    rows, strays, notes = records(path, ("student", "points")), [], []
    for who, row in zip(_whose(rows, marks), rows, strict=True):
        if who not in marks and respelt(who, before) not in before:
            strays.append(row)
            notes.append(f"The row {plain(who)!r} of {GRADES} is nobody on the list. It stays, but is in no gradebook.")
        elif who in same:
            own = next(numbers(path, [row], ["points"]))[0] if row["points"] else None
            own = None if own == before[who]["earned"] and not before[who]["adjusted"] else own
            remarks = {heading: cell for heading, cell in row.items() if heading not in HEADINGS}
            mark = marks[who] = marks[who]._replace(adjusted=own, remarks=remarks)
            if own is not None:
                notes.append(
                    f"{who} keeps the {own:g} of {mark.out_of:g} that was put into {GRADES}. "
                    f"Empty the cell for the key's {mark.earned:g}."
                )
    notes += [
        f"{who} falls from {before[who]['earned']:g} to {marks[who].earned:g} by the key, since the last run."
        for who in sorted(same)
        if marks[who].earned < before[who]["earned"]
    ]
    return strays, notes


def table(marks: Sequence[Mark], strays: Sequence[Row]) -> bytes:
    cells = ((*mark.paper.student, f"{mark.points:g}", f"{mark.out_of:g}") for mark in marks)
    rows = [{**dict(zip(HEADINGS, ours, strict=True)), **mark.remarks} for ours, mark in zip(cells, marks, strict=True)]
    headings = list(dict.fromkeys(heading for row in (*rows, *strays) for heading in row if heading))
    return spreadsheet(headings, ([row.get(heading, "") for heading in headings] for row in (*rows, *strays)))
