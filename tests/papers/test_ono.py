"""Every number printed in Ono's paper, against the independent reference values."""

import csv
from pathlib import Path

import pytest

from stabilitybook.papers.ono import PAPER, specimen

with (Path(__file__).parents[1] / "reference" / "ono-printed.csv").open(encoding="utf-8") as file:
    REFERENCE = list(csv.DictReader(file))
# Both files list the entries in the paper's order; ours groups the worked values by subject.
OURS = PAPER.compare()


def test_values_and_verdicts():
    for ours, reference in zip(OURS, REFERENCE, strict=True):
        assert ours.printed == reference["printed"].replace("\\,", "").replace(" ", "")
        assert ours.recomputed == pytest.approx(float(reference["recomputed"]), rel=1e-8), ours
        assert ours.verdict == reference["verdict"], ours
        assert ours.note or ours.verdict != "differs", ours


def test_every_entry_has_a_place_of_its_own_in_a_table_with_a_title():
    assert len({(entry.table, entry.row, entry.column) for entry in OURS}) == len(OURS)
    assert set(PAPER.titles) == set(PAPER.tables)


def test_no_misread_separator_is_shown_as_an_error():
    assert all(0.5 < entry.value / entry.recomputed < 2 for entry in OURS if abs(entry.recomputed) > 10)


def test_the_two_slips_of_arithmetic_are_counted():
    moment, constant = (correction for correction in PAPER.corrections if correction.kind == "reasoning")
    ours = {entry.column: entry.recomputed for entry in OURS if entry.table.startswith("V-")}
    assert f"{ours['tau constant']:.3f}" in constant.corrected
    assert f"{ours['delta M']:.0f}" in moment.corrected
    assert pytest.approx(ours["tau constant"], abs=1e-3) == 26.109 * (4.96 - 15.5) - 4.96 * 15.25 + 15.5**2 / 2


def test_numbers_quoted_in_the_explanations():
    knee, forces = specimen.EFFECTIVE, specimen.FORCES
    factor, rg = forces.Q * knee.neutral_radius / (knee.area * knee.eccentricity), knee.centroid_radius
    assert round(factor * ((rg * 15.5 - 229.6839) / 15.5**2 - 0.5) * 0.5 / 4.96, 2) == -9.05
    assert round(factor * (2 * rg - 15.5 + 15) * 0.5 / (2 * 15.5**2), 1) == -21.2
    assert round(specimen.STIFFENED.stresses(15.5, *forces, theory="classical").radial, 1) == -614.6
    assert round(specimen.STIFFENED.inertia, 1) == 1594.3
