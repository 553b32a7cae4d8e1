"""The cells of a CSV file or a workbook, as text, and the CSV files that we write."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import chardet
import openpyxl

from stabilitybook._errors import CommandError

#: Gives a table's rows from the top, each with its line.
Rows = Callable[[], Iterable[tuple[int, list[str]]]]
MOST_UNPACKED = 25_000_000
# What spreadsheets and registries save. A few names are too little text to choose among all that chardet knows.
_ENCODINGS = """ascii utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 cp874 cp932 cp949 cp1250 cp1251 cp1252 cp1253
    cp1254 cp1255 cp1256 cp1257 cp1258 big5hkscs gb18030 cp850 cp866 euc_jis_2004 iso8859-2 koi8-r mac-roman"""


def text_tables(data: bytes, encoding: str | None) -> tuple[dict[str, Rows], str | None]:
    """The text as each separator would split it, and the encoding if that was a guess."""
    found = chardet.detect(data, max_bytes=len(data) + 1, include_encodings=_ENCODINGS.split(), compat_names=False)
    used = encoding or found["encoding"] or "utf-8"
    try:
        text = data.decode(used).lstrip("\ufeff")
    except LookupError:
        raise CommandError(f"--encoding {encoding!r} is not an encoding. Try utf-8, cp1252 or cp932.") from None
    except UnicodeError:
        raise CommandError(f'it is not text in {used}. Save it as "CSV UTF-8", or give its --encoding.') from None
    if text.count('"') % 2:  # the cell would swallow the students after it
        odd = next(n for n, line in enumerate(text.splitlines(), 1) if line.count('"') % 2)
        raise CommandError(f"line {odd} has a quotation mark that is never closed.")

    def rows(separator: str) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
        try:
            yield from ((reader.line_num, cells) for cells in reader)
        except csv.Error as error:
            raise CommandError(f"line {reader.line_num} cannot be read: {error}.") from None

    certain = encoding or text.isascii() or used.startswith("utf")
    return {separator: partial(rows, separator) for separator in ",;\t|"}, None if certain else used


def _shown(cell: Any) -> str:
    """A whole number keeps the zeros and letters of its format: 123 as 00000 is 00123, and as "s"00-00 is s01-23."""
    value = cell.value
    if type(value) not in (int, float) or value % 1 or value < 0:
        return "" if value is None else str(value)
    if value >= 1e15:  # Excel has kept only 15 digits.
        return f"{value:E}"
    # Colours, conditions, padding, decimals and the separator of thousands are no part of an id.
    form = re.sub(r"\[.*?\]|[_*].|;.*|\.[0#]+(E.*)?$|(?<=[#0]),(?=[#0])", "", cell.number_format)
    tokens = re.findall(r'"[^"]*"|\\.|.', re.sub("(?i)general|@", "0", form))
    places = [i for i, token in enumerate(tokens) if token in "0#?"]
    digits, shown = f"{int(value):0{tokens.count('0')}}", [token.strip('"\\') for token in tokens]
    for i in reversed(places):  # The first place takes all that is left.
        digits, shown[i] = ("", digits) if i == places[0] else (digits[:-1], digits[-1:])
    return "".join(shown) if places else digits


def workbook_tables(data: bytes, wanted: str | None) -> dict[str, Rows]:
    """The sheet `wanted`, or else all that are not hidden, by name."""

    def rows(sheet: Any) -> list[tuple[int, list[str]]]:
        sheet.reset_dimensions()  # Some programs state them wrongly.
        near = enumerate((row[:1000] for row in sheet), 1)  # One stray cell can make a row 16,384 wide.
        return [(line, list(map(_shown, row))) for line, row in near if any(cell.value is not None for cell in row)]

    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MOST_UNPACKED:
            raise CommandError(f"it is too large: a workbook may unpack to {MOST_UNPACKED / 1e6:g} MB. Save it as CSV.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which we do not need
            sheets = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets
            chosen = [s for s in sheets if (s.title == wanted if wanted else s.sheet_state == "visible")]
            tables: dict[str, Rows] = {sheet.title: rows(sheet).copy for sheet in chosen}
    except CommandError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file.
        raise CommandError("it is not a whole .xlsx workbook, or has a password. Save it as .xlsx or CSV.") from None
    if wanted and not tables:
        raise CommandError(f"--sheet {wanted!r} must be one of {', '.join(repr(sheet.title) for sheet in sheets)}.")
    return tables


def spreadsheet(headings: Sequence[str], rows: Iterable[Sequence[str | float]]) -> bytes:
    """CSV that Excel reads as UTF-8. An apostrophe goes before text that it would run as a formula."""
    writer = csv.writer(file := io.StringIO())
    for row in (headings, *rows):
        writer.writerow(
            re.sub(r"^(?=[=+@]|-(?![\d.]+$))", "'", cell) if isinstance(cell, str) else cell for cell in row
        )
    return file.getvalue().encode("utf-8-sig")


def records(path: Path, needed: Sequence[str]) -> list[dict[str, str]]:
    """The rows of a file that `spreadsheet` wrote and a person may have saved again, by their headings."""
    try:
        for rows in text_tables(path.read_bytes(), None)[0].values():
            table = ([re.sub(r"^'(?=[=+@-])", "", cell.strip()) for cell in cells] for _, cells in rows())
            if headings := next((row for row in table if {*needed} <= {*row}), None):
                return [dict(zip(headings, row + [""] * len(headings), strict=False)) for row in table if any(row)]
        raise CommandError(f"it needs the columns {', '.join(needed)}.")
    except (CommandError, FileNotFoundError) as error:
        raise CommandError(f"{path} cannot be read: {error}") from None


def numbers(path: Path, rows: Sequence[Mapping[str, str]], columns: Sequence[str]) -> Iterator[list[float]]:
    """Those cells of each of the `records`. A comma is a decimal one if none of them has a point."""
    point = "." if any("." in row[column] for row in rows for column in columns) else ","
    for row in rows:
        cells = {column: row[column].replace(point, ".").replace("−", "-") for column in columns}
        for column, cell in cells.items():
            if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?", cell, re.I):
                raise CommandError(f"{path}: {column} of {row['student']!r} must be a number, not {row[column]!r}.")
        yield [float(cell) for cell in cells.values()]


def bare(student_id: str) -> str:
    """A spreadsheet saves 0012345 as 12345 or 12,345."""
    return re.sub(r"[ ,.'’]", "", student_id).lstrip("0")


def respelt(student_id: str, known: Collection[str]) -> str:
    """The one of the `known` ids that a spreadsheet has saved in this way, or else the id as it is."""
    alike = [] if student_id in known else [other for other in known if bare(other) == bare(student_id)]
    return alike[0] if len(alike) == 1 else student_id
