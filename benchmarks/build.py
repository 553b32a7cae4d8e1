"""How long the book takes to build, by the wall clock: cold, without execution, and after one edit."""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.result import Result
from tests.pages import copy_book

EDITED = "book/exercises/kim/two_panels.py"


def without_execution(book: Path) -> Path:
    config = book / "_config.yml"
    text = config.read_text(encoding="utf-8").replace("stabilitybook_execute: true", "stabilitybook_execute: false")
    config.write_text(text, encoding="utf-8")
    return book


def seconds_to_build(book: Path, *options: str, running: str = "") -> float:
    """The whole command, start-up included. `running` is what it must say of the notebooks it runs."""
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "stabilitybook", "build", book, *options], capture_output=True, encoding="utf-8"
    )
    seconds = time.perf_counter() - start
    if done.returncode or running not in done.stdout:
        raise RuntimeError(f"The build did not go as the benchmark expects:\n{done.stdout}\n{done.stderr}")
    return seconds


def reword_a_hint(module: Path) -> None:
    text = module.read_text(encoding="utf-8")
    module.write_text(re.sub(r'(hints=\[\s*r?")', r"\1Reworded. ", text, count=1), encoding="utf-8")


def run() -> list[Result]:
    with tempfile.TemporaryDirectory() as scratch:
        # Links to headings that a cell makes lead nowhere while execution is off.
        off = seconds_to_build(without_execution(copy_book(Path(scratch, "off"))), "--allow-warnings")
        book = copy_book(Path(scratch, "on"))
        cold = seconds_to_build(book)
        reword_a_hint(book / EDITED)
        again = seconds_to_build(book, running="Running 1 of")
    return [
        Result(
            work="Cold build of the book",
            against="the same book with execution off",
            ratio=cold / off,
            detail=f"{cold:.1f} s against {off:.1f} s",
        ),
        Result(
            work="Rebuild after rewording one hint",
            against="the cold build",
            ratio=cold / again,
            target="5× faster",
            met=cold >= 5 * again,
            detail=f"{again:.1f} s against {cold:.1f} s",
        ),
    ]
