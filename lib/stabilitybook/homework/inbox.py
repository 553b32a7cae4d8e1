"""Finds the hand-ins among whatever was downloaded. Zips are read in memory, and nothing of them is written out."""

import io
import json
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from stabilitybook._errors import CommandError
from stabilitybook.homework._console import counted, plain

FORMAT, VERSION = "stabilitybook-hand-in", 1
MOST_BYTES, MOST_FILES = 100_000, 20_000  # of a hand-in, and in a folder or zip
MOST_INNER, MOST_INNER_FILES = 25_000_000, 100  # of a zip within a zip
MOST_UNPACKED = 1_000_000_000  # by a zip, beyond twice its own size, before it opens no more zips
_ZIP = b"PK\x03\x04"
_LITTER = r"(.*/)?(__MACOSX/.*|\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)"
_FOREIGN = "is not a file that a sheet's button saved"


class HandIn(NamedTuple):
    """A file's claims, of which only the form has been checked."""

    student: str
    sheet: str
    numbers: str
    saved: str
    answers: dict[str, str]

    def file(self) -> bytes:
        return json.dumps({"format": FORMAT, "version": VERSION} | self._asdict(), indent=1, sort_keys=True).encode()


#: A file's name, with its hand-in or with why it is none.
Found = tuple[str, HandIn | str]
#: Gives the start of a file, or what is in it if it is a zip.
_Reader = Callable[[], bytes | Iterator[Found]]


def parse(data: bytes) -> HandIn | str:
    if b'<meta name="stabilitybook-homework"' in data:
        return "is the sheet itself, and not the file that its button saves"
    try:
        record = json.loads(data, strict=False) if len(data) <= MOST_BYTES else None
    except (ValueError, RecursionError):
        record = None
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        return "is damaged" if FORMAT.encode() in data.replace(b"\0", b"") else _FOREIGN if data else "is empty"
    if record.get("version") != VERSION:
        return f"is not of version {VERSION}, which this release reads"
    student, sheet, numbers, saved, answers = map(record.get, HandIn._fields)
    if not isinstance(answers, dict) or not all(
        isinstance(text, str) for text in (student, sheet, numbers, saved, *answers.values())
    ):
        return "is damaged"
    when = re.match(r"\d{4}-\d\d-\d\dT[\d:.]{8,12}", str(saved), re.ASCII)
    found = HandIn(str(student), str(sheet), str(numbers), f"{when[0]}Z" if when else "", answers)
    return found if len(found.file()) <= MOST_BYTES else "is damaged"  # or our copy of it would not be read again


def _few(files: Iterable[tuple[str, _Reader]], most: int) -> list[tuple[str, _Reader]]:
    if len(listed := list(islice(files, most + 1))) > most:
        raise ValueError(f"it holds over {most:,} files")
    return sorted((file for file in listed if not re.fullmatch(_LITTER, file[0])), key=lambda file: file[0])


def _found(files: Iterable[tuple[str, _Reader]]) -> Iterator[Found]:
    for name, read in files:
        try:
            content = read()
            inside = [] if isinstance(content, bytes) else list(content)
        except Exception as error:  # zipfile has many kinds, for a password, a wrong sum and so on
            yield name, f"cannot be read ({plain(str(error), 80)})"
            continue
        if any(isinstance(found, HandIn) for _, found in inside):
            yield from ((f"{name}/{member}", found) for member, found in inside)
        else:  # A document is a zip too, and its parts are of no interest.
            yield name, parse(content) if isinstance(content, bytes) else _FOREIGN


def _members(path: Path, progress: bool = False) -> Iterator[tuple[str, _Reader]]:
    """The files in a zip on the disk. The zips within it share one allowance, and those within them stay shut."""
    left = MOST_UNPACKED + 2 * path.stat().st_size

    def listed(archive: zipfile.ZipFile, outer: bool) -> list[tuple[str, _Reader]]:
        files = ((m.filename, partial(read, archive, m, outer)) for m in archive.infolist() if m.filename[-1:] != "/")
        return _few(files, MOST_FILES if outer else MOST_INNER_FILES)

    def read(archive: zipfile.ZipFile, member: zipfile.ZipInfo, outer: bool) -> bytes | Iterator[Found]:
        nonlocal left
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # The others unpack all at once.
            raise ValueError("it is packed in an unusual way")
        with archive.open(member) as file:
            data = file.read(MOST_BYTES + 1)
            if outer and data.startswith(_ZIP):
                if member.file_size > MOST_INNER or left < 0:
                    raise ValueError("it is a zip within a zip, and past what may be unpacked")
                data += file.read(MOST_INNER)
        left -= len(data)
        return _found(listed(zipfile.ZipFile(io.BytesIO(data)), False)) if outer and data.startswith(_ZIP) else data

    with zipfile.ZipFile(path) as archive:
        files = listed(archive, True)
        yield from counted("Files", files) if progress else files


def _on_disk(path: Path) -> bytes | Iterator[Found]:
    with path.open("rb") as file:
        data = file.read(MOST_BYTES + 1)
    return _found(_members(path)) if data.startswith(_ZIP) else data


def collect(path: Path, homework: Path) -> list[Found]:
    """All that a folder, a zip or a single file holds, less the `homework` folder if that lies within it."""
    root, own = path.resolve(), homework.resolve()
    files: Iterable[tuple[str, _Reader]] = [(path.name, partial(_on_disk, path))]
    try:
        if path.is_dir():
            paths = (p for p in root.rglob("*") if p.is_file() and not (root in own.parents and own in p.parents))
            named = ((p.relative_to(root).as_posix(), partial(_on_disk, p)) for p in paths)
            files = counted("Files", _few(named, MOST_FILES))
        elif not path.is_file():
            raise ValueError("there is no such folder or file")
        elif path.suffix.lower() == ".zip" or zipfile.is_zipfile(path):
            files = _members(path, progress=True)
        return [(plain(name), found) for name, found in _found(files)]
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise CommandError(f"HANDED_IN {path} cannot be read: {error}.") from None
