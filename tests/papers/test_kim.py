"""Kim's 506 printed numbers against independently computed values."""

import csv
import math
import re
from pathlib import Path

import numpy as np
import pytest

from stabilitybook.columns import kim, two_panel_mu
from stabilitybook.papers.kim import PAPER

TESTS = Path(__file__).parents[1]
with (TESTS / "reference/kim-printed.csv").open(encoding="utf-8") as file:
    REFERENCE = {(row["table"], row["row"], row["column"]): row for row in csv.DictReader(file)}


def test_every_entry_is_held_once():
    assert [(c.table, c.row, c.column) for c in PAPER.compare()] == list(REFERENCE)


@pytest.mark.parametrize("table", PAPER.tables)
def test_values_and_verdicts(table):
    for entry in PAPER.compare(table):
        expected = REFERENCE[entry.table, entry.row, entry.column]
        assert entry.recomputed == pytest.approx(float(expected["recomputed"]), rel=1e-8, abs=1e-12), entry
        assert entry.verdict == expected["verdict"], entry
        assert entry.note or entry.verdict != "differs", entry
        assert re.sub(r"\(.*|[^\d.-]", "", expected["printed"]) == re.sub(r"[^\d.-]", "", entry.printed)


def test_no_cryptic_key_reaches_a_reader():
    assert set(PAPER.titles) == set(PAPER.tables)
    keys = {key for entry in PAPER.compare() for key in (entry.row, entry.column)}
    assert not [key for key in keys - set(PAPER.labels) if re.search(r"[=_^/]|mu|alpha", key)]


def test_the_map_covers_every_table_and_figure_with_real_pages():
    contents = (TESTS.parent / "_toc.yml").read_text(encoding="utf-8")
    assert all(f"book/{place.page}\n" in contents for place in PAPER.places)
    for word, last in ("Table", 25), ("Figure", 22):
        covered = set()
        for place in PAPER.places:
            if place.item.startswith(word):
                for first, end in re.findall(r"(\d+)(?:–(\d+))?", place.item):
                    covered |= set(range(int(first), int(end or first) + 1))
        assert covered == set(range(1, last + 1))


def test_table_20_prints_a_root_of_the_faulty_footnote():
    def faulty(x):
        return kim.two_panel_equation(x, math.inf, 0.5, case=3) - x / 2 * np.sin(x)

    assert kim.scan_roots(faulty, np.linspace(0.3, 4, 50)) == pytest.approx([0.602, 3.8133], abs=5e-4)
    assert kim.scan_roots(faulty, [3, 4])[0] == pytest.approx(3.8133, abs=5e-5)


@pytest.mark.parametrize(("c", "worst", "near"), [(1, 8.6, 1.8), (0.5, 13.2, 5)])
def test_the_error_summary_misses_a_peak_in_case_4(c, worst, near):
    q = np.linspace(0, 20, 401)
    exact = np.sqrt(two_panel_mu(q, c, 4, True) / kim.mu_from_root(1, q, c, 4))
    error = 100 * (1 - kim.two_panel_estimate(q, c, 4, True) / exact)
    assert error.max() == pytest.approx(worst, abs=0.05)
    assert q[error.argmax()] == pytest.approx(near, rel=0.1)
