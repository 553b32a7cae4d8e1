"""Round bars and tubes, against the textbook's forms and against the same shapes cut into thin rectangles."""

import math
import pickle
from dataclasses import replace

import numpy as np
import pint
import pytest

from stabilitybook.curved_stress import CurvedSection, effective_section, plane_stress

pytestmark = pytest.mark.filterwarnings("error")
LINK = CurvedSection.circle(80, 80)


def random_bar(seed):
    rng = np.random.default_rng(seed)
    diameter = 10 ** rng.uniform(-2, 3)
    bar = diameter * 10 ** rng.uniform(-0.5, 2), diameter, diameter * rng.uniform(0.1, 0.5) * (seed % 2)
    return bar, rng.normal(size=3) * [diameter, 1, 1]


def sliced(inner_radius, diameter, bore, count=4000):
    """Each slice has the area of its part of the ring."""
    y = np.linspace(-diameter / 2, diameter / 2, count + 1)

    def areas(a):
        s = np.clip(y / a, -1, 1)
        return np.diff(a * a * (np.arcsin(s) + s * np.sqrt(1 - s * s)))

    widths = (areas(diameter / 2) - (areas(bore / 2) if bore else 0)) * count / diameter
    return CurvedSection(inner_radius, [(width, diameter / count) for width in widths.tolist()])


def test_a_link_in_compression():
    assert LINK.stresses([80, 160], M=-3e6, N=-25e3, theory="classical").tangential == pytest.approx(
        [-84.478, 42.239], abs=5e-4
    )
    assert LINK.neutral_radius == pytest.approx((80**0.5 + 160**0.5) ** 2 / 4, rel=1e-14)
    assert (LINK.area, LINK.inertia) == pytest.approx((math.pi * 40**2, math.pi * 40**4 / 4))
    assert (LINK.depth, LINK.outer_radius, LINK.centroid_radius) == (80, 160, 120)


@pytest.mark.parametrize("seed", range(8))
def test_every_result_is_that_of_thin_slices(seed):
    shape, forces = random_bar(seed)
    bar, stack = CurvedSection.circle(*shape), sliced(*shape)
    for name in ("area", "inertia", "centroid_radius", "neutral_radius", "eccentricity", "outer_radius"):
        assert getattr(bar, name) == pytest.approx(getattr(stack, name), rel=2e-6)
    assert sum(width * depth for width, depth in bar.layers) == pytest.approx(bar.area)
    r = shape[0] + shape[1] * (np.arange(100, 4000, 200) + 0.5) / 4000
    for theory in ("curved", "straight"):
        ours, theirs = (vars(section.stresses(r, *forces, theory=theory)) for section in (bar, stack))
        for name, values in theirs.items():
            assert np.array(ours[name]) == pytest.approx(np.array(values), abs=1e-4 * np.abs(values).max()), name


@pytest.mark.parametrize("seed", range(8))
def test_the_stresses_add_up_to_the_forces_and_none_exceeds_its_peak(seed):
    shape, (M, N, Q) = random_bar(seed)
    bar = CurvedSection.circle(*shape)
    s, peaks = bar.profile(M, N, Q, points=4000, theory="classical"), bar.peaks(M, N, Q, theory="classical")
    parts = s.width * np.array([s.tangential * (bar.centroid_radius - s.radius) / shape[1], s.tangential, s.shear])
    sums = (parts[:, 1:] + parts[:, :-1]) / 2 @ np.diff(s.radius)
    assert sums == pytest.approx([M / shape[1], N, Q], abs=5e-4)
    assert s.radial[[0, -1]].tolist() == s.shear[[0, -1]].tolist() == [0, 0]
    for name in ("tangential", "radial", "shear"):
        peak = getattr(peaks, name)
        assert 1 - 1e-9 < abs(peak.value) / abs(getattr(s, name)).max() < 1.001
        assert getattr(bar.stresses(peak.radius, M, N, Q, theory="classical"), name) == pytest.approx(
            peak.value, rel=1e-6
        )


@pytest.mark.parametrize("bore", [0, 0.9])
def test_a_huge_radius_gives_the_straight_beam(bore):
    bar = CurvedSection.circle(1e9, 1, bore)
    peaks = bar.peaks(M=1, Q=1, theory="classical")
    assert abs(peaks.tangential.value) == pytest.approx(32 / (math.pi * (1 - bore**4)), rel=1e-8)
    assert peaks.shear.value == pytest.approx(4 / 3 * (1 + bore + bore**2) / (1 + bore**2) / bar.area, rel=1e-8)
    assert peaks.radial.value == pytest.approx(peaks.shear.value / 1e9, rel=1e-8)


def test_a_circle_is_a_value():
    assert replace(LINK, inner_radius=100) == CurvedSection.circle(100, 80) != CurvedSection(100, LINK.layers)
    assert {pickle.loads(pickle.dumps(LINK))} == {LINK}


@pytest.mark.parametrize("name", ["inner_radius", "diameter", "bore"])
@pytest.mark.parametrize("bad", [-1, np.nan, np.inf, "1", True, None, [1, 2], 1e-300, pint.Quantity(5, "mm")])
def test_bad_sizes_are_named(name, bad):
    with pytest.raises(ValueError, match=name):
        CurvedSection.circle(**{"inner_radius": 80, "diameter": 80, name: bad})


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: CurvedSection.circle(80, 80, 80), "bore"),
        (lambda: LINK.stationary_radii(0), "circle.*peaks"),
        (lambda: plane_stress(LINK, 100, M=1), "section.*circle"),
        (lambda: effective_section(LINK, webs=1), "section.*circle"),
    ],
)
def test_what_needs_rectangles_is_refused(call, words):
    with pytest.raises(ValueError, match=words):
        call()
