"""Taper, hinges, a bed, shear and the second-order response, against closed forms and reference values."""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import jv

from columns.samples import random_column
from stabilitybook.columns import Column, Panel
from stabilitybook.frames import PlaneFrame

PI = math.pi
CASES = json.loads((Path(__file__).parents[1] / "reference/real-columns.json").read_text())["columns"]


def close(value, rel=1e-8):
    return pytest.approx(value, rel=rel, abs=0)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_reference_columns(case):
    def panel(EI, length, **rest):
        if isinstance(EI, list):
            a, b, p = EI
            return Panel(length, lambda x: (a ** (1 / p) * (1 - x / length) + b ** (1 / p) * x / length) ** p, **rest)
        return Panel(length, EI, **rest)

    springs, loads = ({int(i): v for i, v in case[key].items()} for key in ("lateral_springs", "lateral_loads"))
    panels = [panel(**p) for p in case["panels"]]
    column = Column(panels, case["top"], case["bottom"], lateral_springs=springs, hinges=case.get("hinges"))
    a, m = case["bow"]
    bent = column.response(lateral_loads=loads, bow=lambda s: a * math.sin(m * PI * s / column.length))
    assert column.load_factors(3) == close(case["load_factors"], 2e-4)
    assert bent.deflection(column.nodes) == pytest.approx(case["deflections"], abs=1e-5)
    assert bent.moment(column.nodes[:-1]) == pytest.approx(case["moments"], abs=2e-3)


def test_stiffness_that_vanishes_at_both_ends():
    column = Column([Panel(1, lambda x: 4 * x * (1 - x), 1)])
    assert column.load_factors(4) == close([8, 24, 48, 80])
    assert column.modes()[0].deflection([0.1, 0.25]) == close([0.36, 0.75])
    assert column.effective_lengths() == close([PI * math.sqrt(2 / 3 / 8)])


@pytest.mark.parametrize("p", [0.5, 1, 4 / 3, 1.85])
@pytest.mark.parametrize("flipped", [False, True])
def test_a_power_law_gives_a_root_of_bessels_function(p, flipped):
    order, l = 1 / (2 - p), 3.7
    zero = brentq(lambda x: jv(order, x), order + 1, order + 2 * order ** (1 / 3) + 1.5)
    column = Column([Panel(l, lambda x: ((l - x if flipped else x) / l) ** p, 1)])
    assert column.load_factors() == close([(zero / (2 * order * l)) ** 2], 1e-7)


def test_steps_and_a_notch_inside_a_function():
    panel = Panel(1, lambda x: 0.01 if 0.41 < x < 0.413 else 1 if x < 0.7 else 50, 1)
    stepped = Column([Panel(0.41, 1, 1), Panel(0.003, 0.01), Panel(0.287, 1), Panel(0.3, 50)], "fixed")
    assert Column([panel], "fixed").load_factors(3) == close(stepped.load_factors(3))


@pytest.mark.parametrize("seed", range(12))
def test_a_narrow_notch_is_found_wherever_it_lies(seed):
    rng = np.random.default_rng(seed)
    width, share = (0.005, 0.0006)[seed % 2], 10 ** rng.uniform(-4, -0.5)
    at = (0.0001, 5.9999 - width, *rng.uniform(0.1, 5.9, 10))[seed]

    def EI(x):
        return (1 + x) * (np.where((at < x) & (x < at + width), share, 1) if seed % 3 else 1 - (1 - share) * notch(x))

    def notch(x):
        return bool(at < x < at + width)

    pieces = ((at, 0, 1), (width, at, share), (6 - at - width, at + width, 1))
    cut = [Panel(l, lambda x, top=top, k=k: k * (1 + top + x), load=float(top == 0)) for l, top, k in pieces]
    whole = Column([Panel(6, EI, 1)], "fixed", "fixed")
    assert whole.load_factors(2) == close(Column(cut, "fixed", "fixed").load_factors(2), 1e-6)


@pytest.mark.parametrize("at", [0.1234, 0.5, 0.777])
def test_a_narrow_kink_in_the_bow_is_found(at):
    def bow(s):
        return np.interp(s, [at - 1e-4, at, at + 1e-4], [0, 1e-5, 0])

    assert Column([Panel(1, 1, 2)]).response(bow=bow).moment(at) == close(2e-5, 1e-3)


@pytest.mark.parametrize("single", [np.float32, lambda x: np.float32(float(x))])
def test_a_smooth_function_in_single_precision_is_smooth(single):
    column = Column([Panel(2, lambda x: (1 - single(x) / 4) ** 4, 0.3)])
    assert column.load_factors() == close([PI**2 / 16 / 0.3], 1e-6)
    bent = Column([Panel(1, 1, PI**2 / 2)]).response(bow=lambda s: 0.01 * np.sin(PI * single(s)))
    assert bent.deflection(0.5) == close(0.01, 1e-5)


@pytest.mark.parametrize(
    ("EI", "load"),
    [
        (lambda x: np.float64(2.1e5) * (1 + x) ** 4, 2.1e5 * 4 * PI**2),  # rounded, and then scaled in double precision
        (lambda x: (1 - 0.95 * x) ** 4, 0.05**2 * PI**2),  # the subtraction magnifies the rounding
        (lambda x: 4 * x * (1 - x), 8),  # near its end, it rounds to nothing
    ],
)
def test_single_precision_may_be_hidden_in_the_function(EI, load):
    assert Column([Panel(1, lambda x: EI(np.float32(x)), 1)]).load_factors() == close([load], 1e-5)


@pytest.mark.parametrize("power", [2, 3, 4, 8, 50])
def test_too_sharp_a_tip_is_named(power):
    with pytest.raises(ValueError, match=rf"vanishes like x\^{power} .*Cut the tip off"):
        Column([Panel(1, lambda x: x**power, 1)])


def test_large_slopes_are_refused_unless_the_theory_is_named():
    strut, bow = Column([Panel(1, 1, 0.99 * PI**2)]), lambda s: 0.01 * np.sin(PI * s)
    with pytest.raises(ValueError, match=r'slope reaches 3\.1.*PlaneFrame.path.*theory="classical"'):
        strut.response(bow=bow)
    assert strut.response(bow=bow, theory="classical").deflection(0.5) == close(0.99)


@pytest.mark.parametrize("seed", range(6))
def test_a_response_just_short_of_refusal_is_not_below_that_with_large_displacements(seed):
    rng = np.random.default_rng(seed)
    top, bottom, held = (("free", "fixed", {}), ("pinned", "pinned", {0: "x"}), ("pinned", "fixed", {0: "x"}))[seed % 3]
    a, share = rng.uniform(0.2, 0.8), rng.uniform(0, 0.9)
    P = share * Column([Panel(1, 1, 1)], top, bottom).load_factors()[0]
    column, s = Column([Panel(a, 1, P), Panel(1 - a, 1)], top, bottom), np.linspace(0, 1, 201)
    F = 0.49e-3 / np.abs(np.gradient(column.response(lateral_loads={1: 1e-3}).deflection(s), s)).max()
    nodes, members = [(0, 1), (0, 1 - a), (0, 0)], [(0, 1, 1, 1e9), (1, 2, 1, 1e9)]
    path = PlaneFrame(nodes, members, held | {2: bottom}, {0: (0, -P), 1: (F, 0)}).path(up_to=1)
    bent = column.response(lateral_loads={1: F})
    assert 0.95 < np.abs(bent.moment(np.append(s, a))).max() / np.abs(path.moments(-1)).max() < 1.3
    assert 0.95 < bent.deflection(a) / path.displacements[-1, 1, 0] < 1.3


@pytest.mark.parametrize("ratio", [0.9, 0.5, 0.2, 1e-2, 1e-4, 30])
def test_a_cone_buckles_under_the_geometric_mean_of_its_ends(ratio):
    column = Column([Panel(2, lambda x: (1 + (ratio**0.25 - 1) * x / 2) ** 4, 1)])
    assert column.load_factors() == close([PI**2 / 4 * ratio**0.5])


@pytest.mark.parametrize("EI", [lambda x: abs(x - 0.37), lambda x: (x - 0.6) ** 2, lambda x: x - 0.2])
def test_stiffness_that_vanishes_inside_a_panel_is_refused(EI):
    with pytest.raises(ValueError, match="^EI"):
        Panel(1, EI, 1)


def test_a_hinge_between_fixed_ends():
    column = Column([Panel(5, 8000, 1), Panel(5, 8000)], "fixed", "fixed", hinges=[1])
    assert column.load_factors() == close([80 * PI**2])


@pytest.mark.parametrize("EI", [1, lambda x: 1], ids=["closed form", "collocated"])
def test_a_tie_of_any_tension_clamps_the_span_beside_it(EI):
    column = Column([Panel(1, EI, 1), Panel(1, 1, -1e16), Panel(1, 1)], supports=[1, 2], hinges=[2])
    x, s = brentq(lambda x: math.tan(x) - x, 4, 4.6), np.linspace(0, 1, 11)
    (mode,), propped = column.modes(), np.sin(x * s) - s * math.sin(x)
    assert mode.load_factor == close(x * x)
    assert mode.deflection(s) / mode.deflection(0.4) == pytest.approx(propped / propped[4], abs=1e-7)


def test_hinged_spans_share_a_root():
    column = Column([Panel(1, 1, 1)] + [Panel(1, 1)] * 3, supports=[1, 2, 3], hinges=[1, 2, 3])
    assert column.load_factors(5) == close([PI**2] * 4 + [4 * PI**2])
    assert np.linalg.matrix_rank([m.deflection([0.5, 1.5, 2.5, 3.5]) for m in column.modes(4)], 1e-3) == 4


@pytest.mark.parametrize(
    ("bed", "shear"),
    [(0, 20), (0, 0.01), (4 * PI**4, None), (1e6, None), (1e11, None), (300, 40), (1e6, 2e3), (1e4, 50)],
)
def test_a_pinned_column_with_bed_and_shear(bed, shear):
    wave, S = (PI * np.arange(1, 5000)) ** 2, shear or math.inf
    exact = np.minimum(np.sort(wave / (1 + wave / S) + bed / wave)[:4], S)
    assert Column([Panel(1, 1, 1, foundation=bed, shear_stiffness=shear)]).load_factors(4) == close(exact)


def test_a_beam_column():
    L, EI, q, P = 8.53, 40_291_200, 2920, 2_001_000
    bent = Column([Panel(L, EI, P, lateral_load=q)]).response()
    u = L / 2 * math.sqrt(P / EI)
    assert bent.moment(L / 2) == close(q * EI / P * (1 / math.cos(u) - 1))
    assert bent.moment(L / 2) == pytest.approx(42_349, abs=0.5)
    assert bent.shear(0) == close(q * L / 2 * math.tan(u) / u)
    assert bent.reactions == close({0: -q * L / 2, 1: -q * L / 2})


def test_end_moments_give_the_secant_formula():
    bent = Column([Panel(2, 3, 3)]).response(moments={0: 0.1, 1: -0.1})
    assert bent.moment([0, 1, 2]) == close([0.1, 0.1 / math.cos(1), 0.1])


def test_a_bow_grows_by_the_usual_factor_with_bed_and_shear():
    critical = PI**2 / (1 + PI**2 / 30) + 20 / PI**2
    column = Column([Panel(1, 1, 5, foundation=20, shear_stiffness=30)])
    assert column.response(bow=lambda s: 0.01 * np.sin(PI * s)).deflection(0.5) == close(0.05 / (critical - 5))
    with pytest.raises(ValueError, match="load_factor"):
        column.response(load_factor=column.load_factors()[0])


def test_winters_brace_at_twice_the_ideal_stiffness():
    column = Column([Panel(1, 100, 1), Panel(1, 100)], lateral_springs={1: 4}, hinges=[1])
    bent = column.response(bow=lambda s: 0.01 * (1 - abs(s - 1)))
    assert bent.reactions == close({0: 0.02, 1: -0.04, 2: 0.02})


@pytest.mark.parametrize(("tension", "S"), [(1, 1), (1e6, 1), (1e12, 1), (1e12, 1e3), (1, 1e-12)])
def test_a_tie_that_is_soft_in_shear_keeps_every_digit_of_its_moment(tension, S):
    tie = Column([Panel(1, 1, -tension, lateral_load=1e-3 * tension, shear_stiffness=S)])
    k = math.sqrt(tension / (1 + tension / S))
    assert tie.response().moment(0.5) == close(1e-3 * 2 * math.sinh(k / 4) ** 2 / math.cosh(k / 2), 1e-12)


def test_a_kink_in_the_bow_acts_like_a_point_load():
    kinked = Column([Panel(1, 1, 4)]).response(bow=lambda s: np.interp(s, [0, 0.3, 1], [0, 0.021, 0]))
    loaded = Column([Panel(0.3, 1, 4), Panel(0.7, 1)]).response(lateral_loads={1: 0.4})
    assert kinked.moment([0.1, 0.3, 0.8]) == close(loaded.moment([0.1, 0.3, 0.8]), 1e-7)


@pytest.mark.parametrize("seed", range(24))
def test_collocation_agrees_with_the_closed_forms(seed):
    plain = random_column(seed, *((3, 4, 4) if seed % 2 else ()))
    general = replace(plain, panels=[replace(p, EI=lambda x, p=p: p.EI) for p in plain.panels])
    s = np.linspace(0, plain.length, 23)
    for one, other in zip(plain.modes(2), general.modes(2), strict=True):
        assert other.load_factor == close(one.load_factor)
        assert other.deflection(s) == pytest.approx(one.deflection(s), abs=1e-6)
        scale = np.abs(one.moment(np.append(s, plain.nodes))).max()
        assert other.moment(s) == pytest.approx(one.moment(s), abs=1e-6 * scale)
