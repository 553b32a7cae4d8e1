"""Every entry of Yokota's tables 3, 4 and 5, against the reference values."""

import csv
from pathlib import Path

import pytest

from stabilitybook.papers.yokota import PAPER

REFERENCE = Path(__file__).parents[1] / "reference" / "yokota-printed.csv"


def test_all_entries_are_recomputed():
    expected = list(csv.DictReader(REFERENCE.read_text(encoding="utf-8").splitlines()))
    found = PAPER.compare()
    for entry, row in zip(found, expected, strict=True):
        assert (entry.table, entry.row, entry.column, entry.printed) == tuple(row.values())[:4]
        assert entry.recomputed == pytest.approx(float(row["recomputed"]), rel=1e-7)
        assert entry.verdict == row["verdict"]
        assert entry.note or entry.verdict != "differs"
        assert {entry.row, entry.column} <= PAPER.labels.keys()
