"""A class's homework from one chapter: sheets, solutions, key and both question banks; and then its marking."""

import contextlib
import io
import random
import shutil
import tempfile
import zipfile
from functools import cache
from pathlib import Path

from benchmarks.measure import growth
from benchmarks.result import Result
from stabilitybook.cli import main
from stabilitybook.homework.command import make
from stabilitybook.homework.folder import Folder
from stabilitybook.homework.inbox import HandIn
from stabilitybook.homework.key import papers
from stabilitybook.homework.problems import choose
from stabilitybook.homework.roster import Roster, Student
from stabilitybook.homework.sheets import Terms


def _set_for(count: int) -> dict[str, bytes]:
    roster = Roster([Student(f"s{n}", "") for n in range(count)], [], {})
    return make(Terms("0", "Homework", "", {}), roster, choose(["ono/three-stresses"]))


def _handed_in(count: int, folder: Path) -> Path:
    """The homework, with a zip in which a third of the answers are wrong."""
    for name, content in _set_for(count).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    slips = random.Random(1)
    with zipfile.ZipFile(folder / "all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for who, paper in papers(Folder(folder)).items():
            answers = {part.name: f"{slips.choice([1, 1, 2]) * part.rules['answer']:.4g}" for part in paper.parts}
            archive.writestr(f"{who}.json", HandIn(who, paper.sheet, str(paper.numbers), "", answers).file())
    return folder


def run() -> list[Result]:
    with tempfile.TemporaryDirectory() as scratch, contextlib.redirect_stdout(io.StringIO()):
        unmarked = cache(lambda count: _handed_in(count, Path(scratch, str(count))))

        def mark(count: int) -> None:
            week = shutil.copytree(unmarked(count), Path(tempfile.mkdtemp(dir=scratch), "week"))
            if main(["mark", str(week), str(week / "all.zip")]):
                raise RuntimeError("the marking failed")

        return growth("students", _set_for, 30, repeats=1) + growth("students marked", mark, 30, repeats=2)
