"""A lecturer's own problem, whose answer a test can work out from the sheet."""

import csv
import math
import re

OWN = r'''
from stabilitybook.columns import Column, Panel
from stabilitybook.live import Exercise, Part

def bar(sheet):
    """A bar."""
    sheet.drawing((0, 1), (0, 1), width=100, height=100).plot([0.5, 0.5], [0, 1])

def strut(numbers):
    L, EI = numbers.between(2, 9, 0.25), numbers.between(400, 900, 10)
    P = Column([Panel(L, EI, load=1)]).load_factors()[0]
    slips = {4 * P: r"Both ends are pinned: $\frac{1}{4}~P < \{x\}$, #1 & all."}
    parts = [Part("Load $P$", P, "kN", mistakes=slips), Part("Flexibility", -1e-3 / P, "1/N", any_sign=True)]
    return Exercise(
        "A strut", r"A strut of [[L]] m has $EI < \,\infty$, namely [[EI]] kN·m².", "Euler's secret is [[P:.1f]].",
        parts=parts, hints=["A whisper."], sketch=bar, L=L, EI=EI, P=P,
    )

HOMEWORK = [strut]
'''
ROSTER = "ID,Name\ns1,Ann\n../x,<script>alert(1)</script> & Co\nCON,=1+1\n=2+2,Dee\n"


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def euler(text):
    L, EI = (float(re.search(pattern, text)[1]) for pattern in (r"strut of ([\d.]+)", r"namely (\d+)"))
    return math.pi**2 * EI / L**2
