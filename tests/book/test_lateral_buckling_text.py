"""The formulas and numbers of "Straight members that twist as they buckle", against the library."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from pages import assert_quoted
from stabilitybook.curved_buckling import Load, Section, StraightMember, TabulatedSection, i_section, t_section
from stabilitybook.exercises import variant
from stabilitybook.exercises.fukasawa import lateral_buckling as exercises
from stabilitybook.figures.fukasawa import lateral_buckling as figures

PAGE, E, G = "fukasawa/lateral-buckling", 210e3, 81e3
I_BEAM = TabulatedSection.from_walls(i_section(400, 200, 16, 10))


def stiffnesses(c, L):
    return math.pi**2 * E * c.I_y / L**2, G * c.J + math.pi**2 * E * c.C_w / L**2


def test_columns():
    figure = figures.three_ways()
    frames = [figure.update(length=L, shape="i") for L in figure.controls[0].values]
    assert all(frame["how"] == "bending" or frame["stress"] > 1000 for frame in frames)
    assert [figure.update(length=L, shape="cross")["how"] for L in (3, 6)] == ["twisting", "bending"]
    assert figure.update(length=3, shape="cross")["stress"] == pytest.approx(G * (8 / 120) ** 2, rel=0.005)
    c = TabulatedSection.from_walls(t_section(150, 150, 12, 12))
    (P_y, C), y_S = stiffnesses(c, 2000), c.shear_centre[1]
    r2, P = (c.I_x + c.I_y) / c.A + y_S**2, figure.update(length=2, shape="tee")["stress"] * c.A
    assert (P_y - P) * (C / r2 - P) == pytest.approx(y_S**2 / r2 * P**2, rel=1e-4)
    assert min(P_y, C / r2) > P


@pytest.mark.parametrize(
    ("moment", "closed", "load"),
    [
        (lambda s: 4 * s * (1 - s), 8 / 15 + 24 / math.pi**4, Load(q=(0, 8 / 8000**2))),
        (lambda s: 1 - abs(2 * s - 1), 1 / 3 + 2 / math.pi**2, Load(point_loads=[(4000, 0, 4 / 8000)])),
        (lambda s: 1 - s, 1 / 3 - 0.5 / math.pi**2, Load(M=1, M2=0)),
    ],
)
def test_the_table_of_moment_factors(moment, closed, load):
    assert quad(lambda s: 2 * (moment(s) * math.sin(math.pi * s)) ** 2, 0, 1)[0] == pytest.approx(closed)
    exact = [  # less warping is the same as a longer beam
        StraightMember(c, 8000, E, G).load_factors(load)[0] / math.sqrt(math.prod(stiffnesses(c, 8000)))
        for c in (replace(I_BEAM, C_w=share * I_BEAM.C_w) for share in (100, 1, 0.01, 0))
    ]
    assert (np.diff([closed**-0.5, *exact]) < 0).all()
    assert_quoted(PAGE, f"| {closed**-0.5:.2f} | {exact[-1]:.2f} |")


def test_one_sine_wave_is_too_high():
    figure = figures.moment_gradient()
    ratio, exact = np.array([figure.update(ratio=1, span=span)["curve"] for span in (4, 8, 14)]).transpose(1, 0, 2)
    excess = (ratio + (1 / 3 - 0.5 / math.pi**2) * (1 - ratio) ** 2) ** -0.5 / exact - 1
    assert excess.min() > -1e-6
    assert_quoted(PAGE, f"up to {excess.max():.0%} too high")


@pytest.mark.parametrize(("case", "C_1"), [("uniform", 1.13), ("point", 1.37)])
def test_the_height_of_the_load(case, C_1):
    figure, (P_y, C) = figures.load_height(), stiffnesses(I_BEAM, 8000)
    for height in (-200, 0, 200):
        a = 4 * C_1 * height / math.pi**2
        by_hand = C_1 * P_y * (math.sqrt(C / P_y + a**2) - a) / 1e6
        assert figure.update(height=height, span=8, case=case)["moment"] == pytest.approx(by_hand, rel=0.02)
    long, short = (figure.update(height=200, span=span, case="uniform")["ratio"] for span in (8, 4))
    assert short < long
    assert_quoted(PAGE, f"costs {1 - long:.0%}")


def test_unequal_flanges():
    walls, frame = i_section(400, 120, 16, 10, b2=280), figures.unequal_flanges().update(top=120, span=8)
    (P_y, C), beta = stiffnesses(TabulatedSection.from_walls(walls), 8000), frame["beta"]
    assert beta < 0
    assert frame["moment"] == pytest.approx(P_y * (math.sqrt(C / P_y + beta**2 / 4) + beta / 2) / 1e6, rel=1e-4)
    assert frame["centre"] == pytest.approx(Section(walls, 1e12).shear_centre, abs=1e-3)


def test_the_read_outs_of_the_full_theory():
    assert figures.three_ways().update(length=1, shape="i")["full"].endswith("MPa, ripples")
    for figure in (figures.moment_gradient(), figures.load_height(), figures.unequal_flanges()):
        frame = figure.update(**figure.defaults)
        assert float(frame["full"].removesuffix(" kN·m")) == pytest.approx(frame["moment"], rel=0.05)


def test_a_varying_moment_can_be_worse_with_unequal_flanges():
    beam = StraightMember(i_section(400, 300, 16, 10, b2=120), 8000, E, G)
    loads = Load(M=1), Load(q=(0, 8 / 8000**2), at="shear centre"), Load(M=1, M2=-1)
    uniform, spread, opposite = (beam.load_factors(load, theory="classical")[0] for load in loads)
    assert_quoted(PAGE, f"tips at {spread / uniform:.2f} of", f"-M_1$, at {opposite / uniform:.2f}")


def test_which_flange_moves_most():
    def flanges(supports, load, station):
        mode = StraightMember(I_BEAM, 4000, E, G, supports).modes(load, points=3)[0]
        return (abs(mode.displacement(0, y)[0][station]) for y in (-200, 200))

    compressed, stretched = flanges("fork", Load(M=1), 1)
    assert compressed > 5 * stretched
    for height in (200, -200, 0):
        stretched, compressed = flanges("cantilever", Load(tip=(0, 1), at=(0, -height)), 2)
        assert stretched > compressed
    assert_quoted(PAGE, f"moves {stretched / compressed:.0f} times as far")


def test_a_trough_has_its_shear_centre_below_its_floor():
    walls = [(-800, -1000, -600, 0, 14), (-600, 0, 600, 0, 20), (600, 0, 800, -1000, 14)]
    trough = TabulatedSection.from_walls(walls)
    assert trough.I_y > trough.I_x
    assert Section(walls, 1e12).shear_centre[1] > 0
    assert trough.beta_x < -1000


def test_the_hand_route_passes_in_every_answer_box():
    for one in (exercises.a_crane_beam(), *(variant(exercises.unbraced_beam, 1, n) for n in range(20))):
        by_hand = float(one.solution.split("That is a load of ")[1].split()[0])
        assert abs(by_hand - one.answer) < one.parts[-1].margin
    for one in (exercises.a_tee_strut(), *(variant(exercises.tee_column, 1, n) for n in range(20))):
        assert one.answer < min(part.answer for part in one.parts[:2])
        assert one.answer < float(one.solution.split("needs")[1].split()[0])
