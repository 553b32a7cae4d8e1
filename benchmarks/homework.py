"""A class's homework from one chapter: sheets, solutions, key and both question banks."""

import contextlib
import io

from benchmarks.measure import growth
from benchmarks.result import Result
from stabilitybook.homework.command import make
from stabilitybook.homework.problems import choose
from stabilitybook.homework.roster import Roster, Student
from stabilitybook.homework.sheets import Terms


def _set_for(count: int) -> None:
    with contextlib.redirect_stdout(io.StringIO()):
        roster = Roster([Student(f"s{n}", "") for n in range(count)], [], {})
        make(Terms("0", "Homework", "", {}), roster, choose(["ono/three-stresses"]))


def run() -> list[Result]:
    return growth("students", _set_for, 30, repeats=1)
