"""Where the book's notebooks are: in a checkout, or shipped in the wheel and copied out."""

import shutil
from pathlib import Path

from stabilitybook._working import checkout, original
from stabilitybook.publish.errors import CommandError

SOURCES = ("_config.yml", "_toc.yml", "book")
DEFAULT_FOLDER = "stability-book"  # With a hyphen, so that Python cannot take it for the package.


def is_book(folder: Path) -> bool:
    return all((folder / name).is_file() for name in ("_config.yml", "_toc.yml"))


def locate(folder: Path | None) -> Path:
    """The folder that a command works in. It need not exist yet."""
    if folder is not None:
        return folder.expanduser().resolve()
    here = Path.cwd()
    for candidate in (here, *here.parents):
        # Some other Jupyter Book must not be taken for ours, and have our chapters copied into it.
        if is_book(candidate) and b"stabilitybook.publish" in (candidate / "_config.yml").read_bytes():
            return candidate
    return checkout() or here / DEFAULT_FOLDER


def prepare(folder: Path | None, *, restore: bool = False) -> Path:
    """The book to work on, copied there first if need be. With `restore`, missing files are added too."""
    root = locate(folder)
    if root.exists() and not root.is_dir():
        raise CommandError(f"{root} is a file. Name a folder for the book.")
    if root != original() and (restore or not is_book(root)):
        copied, kept = copy_missing(original(), root)
        if copied:
            print(f"Copied {len(copied)} of the book's files to {root}")
        if kept:
            print(f"Kept your version of {len(kept)} file(s): {', '.join(path.name for path in kept)}.")
            print("To get the shipped version of a file, rename yours and run `stabilitybook lab` again.")
    return root


def copy_missing(source: Path, target: Path) -> tuple[list[Path], list[Path]]:
    """Copy the book, never over a file that exists. Returns the files copied, and those kept that differ."""
    copied, kept = [], []
    for name in SOURCES:
        for path in (source / name, *sorted((source / name).rglob("*"))):
            relative = path.relative_to(source)
            if not path.is_file() or any(part.startswith((".", "__")) for part in relative.parts):
                continue
            copy = target / relative
            if not copy.exists() and not copy.is_symlink():
                copy.parent.mkdir(parents=True, exist_ok=True)
                # A copy cut short must not pass for the reader's own version next time.
                partial = copy.with_name(f".{copy.name}.part")
                shutil.copyfile(path, partial)
                partial.replace(copy)
                copied.append(copy)
            elif copy.is_file() and copy.read_bytes() != path.read_bytes():
                kept.append(copy)
    return copied, kept
