"""Write the digests by which the package knows the book's own cells and files. Run it after changing a code cell.

    python tools/known_cells.py

They are those of this checkout's cells, and of the cells and files of each release in tests/released.
"""

import builtins
import json
import symtable
import tarfile
from collections.abc import Iterator
from pathlib import Path

from stabilitybook.jupyter import KNOWN, digest
from stabilitybook.publish import upgrade

ROOT = Path(__file__).resolve().parents[1]


def borrowed_names(source: str) -> set[str]:
    """The names that a cell uses but does not make."""
    tables, made, used = [symtable.symtable(source, "cell", "exec")], set(vars(builtins)), set()
    made |= {s.get_name() for s in tables[0].get_symbols() if s.is_assigned() or s.is_imported()}
    for table in tables:
        tables += table.get_children()
        used |= {s.get_name() for s in table.get_symbols() if s.is_referenced() and s.is_global()}
    return used - made


def digests(notebook: bytes) -> Iterator[str]:
    cells = json.loads(notebook)["cells"]
    sources = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    for n, source in enumerate(sources):
        yield digest(sources[: n + 1] if borrowed_names(source) else [source])


def released_files() -> Iterator[tuple[str, bytes]]:
    for path in sorted(ROOT.glob("tests/released/*.tar.xz")):
        with tarfile.open(path) as archive:
            yield from ((file.name, archive.extractfile(file).read()) for file in archive if file.isfile())


def records() -> dict[Path, str]:
    """The text that each record should have."""
    released = list(released_files())
    files = [*released, *((name, (ROOT / name).read_bytes()) for name in upgrade.book_files(ROOT))]
    known = {
        KNOWN: {cell for name, content in files if name.endswith(".ipynb") for cell in digests(content)},
        upgrade.RELEASED: {upgrade.digest(*file) for file in released},
    }
    return {path: "".join(f"{line}\n" for line in sorted(lines)) for path, lines in known.items()}


if __name__ == "__main__":
    for path, text in records().items():
        path.write_text(text, encoding="ascii")
