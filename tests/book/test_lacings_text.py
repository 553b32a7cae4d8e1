"""The numbers quoted in "Five ways to lace a column", and its figures' read-outs."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

import lattices
from pages import assert_quoted
from stabilitybook.built_up import BuiltUpColumn, flattening_under_load, path_coefficient, required_area, required_steel
from stabilitybook.figures.yokota import lacings
from stabilitybook.papers.yokota import PAPER

PAGE = "yokota/lacings"
MAST = BuiltUpColumn("square", 1, 12e3, 500, 60, 210e3, 900, 200, 200, 164e3)


def test_the_patterns_compared():
    equal = brentq(lambda angle: required_area(2, angle, 50) - required_area(5, angle, 50), 40, 60)
    assert required_steel(1, [45, 30], 50) / required_steel(2, [45, 30], 50) == pytest.approx([4, 16])
    assert required_area(1, 45, 20) > 1
    assert_quoted(PAGE, f"{equal:.1f}°", f"${round(required_area(1, 60, 1), -1):.0f}/s^2$")


def test_the_printed_entries_that_differ():
    differing = [e for table in (3, 4) for e in PAPER.compare(table) if e.verdict == "differs"]
    assert len(differing) == 5
    assert max(abs(e.difference / e.recomputed) for e in differing) < 0.025


@pytest.mark.parametrize("inertia", [164e3, 400e3, 1640e3])
def test_the_table_of_sagging_chords_against_the_frame(inertia):
    mast = lattices.mast(41, inertia)
    b = [mast.flattening(theory="classical"), *flattening_under_load(mast, [0, mast.euler_load()], theory="classical")]
    row = " | ".join(f"{c:+.3f}" for c in (*path_coefficient(b), lattices.face_coefficient(inertia, 41)))
    assert_quoted(
        PAGE,
        f"| {inertia / 1e4:g} cm⁴ | {row} |",
        f"about {1 - mast.critical_load(theory='classical') / mast.euler_load():.0%}",
    )


def test_worked_example():
    area, euler, span = 900 * required_area(1, 60, 48), MAST.euler_load(), 2 * MAST.panel_length
    clamped = 4 * np.pi**2 * MAST.E * MAST.chord_inertia / span**2
    sag = (MAST.beta_squared(chord_bending=True) - MAST.beta_squared(theory="classical")) / 1e6
    b = flattening_under_load(MAST, euler, theory="classical")
    assert_quoted(
        PAGE,
        rf"= {area:.0f}\ ",
        f"about {(4 * area / np.pi) ** 0.5:.0f} mm",
        f"$b = {MAST.flattening(theory='classical'):.3f}$",
        f"= {span:.0f}$ mm",
        f"is {euler / 1e3:.0f} kN",
        f"{euler / 4 / clamped:.3f} of $N_j = {clamped / 1e3:.0f}$ kN",
        f"1 + {sag:.2f}/{1 - euler / 4 / clamped:.3f}^3 = {b * (12 / np.pi) ** 2:.2f}$ m² and $b = {b:.3f}$",
        f"only {-path_coefficient(b) * (np.pi / 200) ** 2:.3%}",
    )
    assert flattening_under_load(replace(MAST, diagonal_area=1e9), euler) > 1 / 6
    assert max(flattening_under_load(replace(MAST, lacing=n), euler) for n in (2, 3, 4, 5)) < 1 / 6


@pytest.mark.parametrize(
    ("figure", "state", "readout", "expected"),
    [
        (lacings.five_lacings, {"theta": 60, "ratio": 4.5}, "zigzag", 4),
        (lacings.required_areas, {"theta": 45, "s": 50, "theory": "paper"}, "battens", 6 * np.pi**2 / 2500),
        (lacings.steel, {"theta": 45, "ratio": 2}, "zigzag", 4),
        (lacings.sagging_chords, {"inertia": 1e9, "lacing": 1}, "b", np.pi**2 / 144),
    ],
)
def test_readouts_match_closed_forms(figure, state, readout, expected):
    assert figure().update(**state)[readout] == pytest.approx(expected, rel=1e-5)
