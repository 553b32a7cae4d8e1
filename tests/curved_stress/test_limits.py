"""What is refused names its cause and the call that serves. A theory that is named is silent."""

import math

import numpy as np
import pytest

from stabilitybook import StabilityWarning
from stabilitybook.curved_stress import CurvedSection, Flange, effective_section, plane_stress

pytestmark = pytest.mark.filterwarnings("error")
BAR, SHARP = CurvedSection(1, [(1, 1)]), CurvedSection(0.24, [(1, 1)])


DEEP = [(300, 12), (8, 376), (300, 12)]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda **theory: CurvedSection(300, DEEP).peaks(M=1e8, **theory), 'flanges="I".*"box".*"stiffened"'),
        (lambda **theory: CurvedSection(300, DEEP).stresses(300, N=1, **theory), "flanges"),
        (lambda **theory: CurvedSection(300, DEEP[:2]).profile(M=1, **theory), "flanges"),
        (lambda **theory: CurvedSection.circle(0.1, 10).peaks(M=1, **theory), "inner_radius"),
        (lambda **theory: CurvedSection.circle(150, 100, 99.9).peaks(M=1, **theory), "bore"),
        (lambda **theory: CurvedSection(9, [(9, 1), (1, 1)] * 9, flanges="I").peaks(**theory), "layers.*steps"),
        (lambda **theory: CurvedSection(9, [(9, 1e-5), (1, 9)], flanges="I").peaks(**theory), "layers.*size"),
        (lambda **theory: Flange(200, 20, 30, 10, **theory), "thin flanges"),
        (lambda **theory: effective_section(CurvedSection(20, [(200, 20), (10, 90)]), webs=1, **theory), "thin"),
    ],
)
def test_cause_and_remedy_are_named(call, words):
    with pytest.raises(ValueError, match=f'{words}.*theory="classical"'):
        call()
    call(theory="classical")


def test_too_few_slices_are_refused():
    with pytest.raises(ValueError, match="slices"):
        CurvedSection.trapezoid(60, 100, 80, 30, slices=2)


@pytest.mark.parametrize(("angle", "meant"), [(math.pi / 2, 90), (np.linspace(0, math.pi, 20), 180)])
def test_radians_look_like_a_slip(angle, meant):
    with pytest.warns(StabilityWarning, match=f"radians.*{meant}"):
        BAR.forces_at(angle, N=1)


def test_exact_and_straight_stresses_and_small_angles_are_quiet():
    assert plane_stress(SHARP, 0.24, M=1).tangential > SHARP.stresses(0.24, M=1, theory="Straight").tangential
    for angle in (0, 0.5, 1, 1.5, 3):
        assert BAR.forces_at(angle, N=1)[1] == pytest.approx(math.cos(math.radians(angle)))


def test_a_side_is_understood_in_any_letter_case():
    tee = CurvedSection(10, [(8, 1), (1, 8)], flanges="I")
    assert [tee.stresses(11, side=side).width for side in ("Narrow", "WIDE", "Inner", "Outer")] == [1, 8, 8, 1]
