"""Bleich's flange against high precision and against a numerical solution of the strip."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import quad, solve_bvp

from curved_stress import precise
from stabilitybook.curved_stress import CurvedSection, Flange, bleich_mu, bleich_nu, effective_section

INNER = Flange(12, 0.5, 15.25, 0.5, fillet=0.3)


def flange_with(parameter):
    """A flange with an outstand of 1."""
    return Flange(width=3, thickness=1e-4, radius=1e4 / parameter, web_thickness=1)


def test_factors_match_eighty_digits():
    parameters = np.logspace(-12, 6, 73)
    expected = np.array([precise.bleich(x) for x in parameters.tolist()], dtype=float)
    assert_allclose(np.column_stack([bleich_nu(parameters), bleich_mu(parameters)]), expected, rtol=1e-13)


def test_limits():
    assert (bleich_nu(0), bleich_mu(0)) == (1, 0)
    assert bleich_nu(1e300) == pytest.approx(3**-0.25 * 1e-150, rel=1e-14, abs=0)
    assert bleich_mu(1e300) == pytest.approx(np.sqrt(3))
    assert (np.diff(bleich_nu(np.linspace(0, 50, 2000))) < 0).all()
    stub = Flange(1, 1, 10, 1)
    assert (stub.effective_width, stub.tangential(0), stub.cross_bending(0), stub.deflection(0, 1, 1)) == (
        1,
        1,
        0,
        0,
    )


def test_the_tip_stress_reverses_where_mu_peaks():
    turning = np.pi**2 / (4 * np.sqrt(3))
    assert bleich_mu(turning) == pytest.approx(np.sqrt(3), rel=1e-14)
    assert flange_with(0.999 * turning).tangential(1) > 0 > flange_with(1.001 * turning).tangential(1)


@pytest.mark.parametrize("parameter", [1e-8, 1e-3, 0.2, 1, 4.04, 30, 1e3, 1e6])
def test_stress_and_deflection_match_equation_39(parameter):
    flange = flange_with(parameter)
    x = [0, 1e-6, 1e-3, 0.1, 0.35, 0.7, 1]
    expected = [precise.flange_stress(parameter, share) for share in x]
    assert_allclose(flange.tangential(x), [float(f) for f in expected], rtol=1e-9, atol=1e-200)
    assert_allclose(flange.deflection(x, 1, flange.radius), [float(f - 1) for f in expected], rtol=1e-9, atol=1e-70)


@pytest.mark.parametrize("poisson", [0, 0.3])
@pytest.mark.parametrize("radius", [15.25, 35.75, 300])
def test_against_a_numerical_plate_strip(radius, poisson):
    flange, E, stress, d = Flange(12, 0.5, radius, 0.5, 0.3, poisson), 2.1e6, -1500, 0.5
    D = E * d**3 / (12 * (1 - poisson**2))
    x = np.linspace(0, flange.outstand, 50)
    w = solve_bvp(
        lambda _, w: np.vstack([w[1:], -(stress + E * w[0] / radius) * d / (radius * D)]),
        lambda root, tip: np.array([root[0], root[1], tip[2], tip[3]]),
        x,
        np.zeros((4, 50)),
        tol=1e-11,
        max_nodes=10_000,
    ).sol
    assert_allclose(flange.deflection(x, stress, E), w(x)[0], atol=1e-9)
    assert_allclose(flange.cross_bending(x, stress), -6 * D * w(x)[2] / d**2, atol=1e-4)
    assert flange.cross_bending(0, stress) == pytest.approx(flange.mu * stress, rel=1e-12)
    force = quad(lambda x: stress + E * w(x)[0] / radius, 0, flange.outstand)[0]
    assert flange.nu == pytest.approx(force / (stress * flange.outstand), rel=1e-7)


def test_kayser_estimate_becomes_exact_for_a_thin_flange():
    section = effective_section(CurvedSection(100, [(20, 0.01), (0.1, 50), (20, 0.01)]), webs=1)
    estimate = Flange(20, 0.01, 100.005, 0.1).web_stress(section.stresses(100.005, M=1, theory="classical").tangential)
    assert estimate == pytest.approx(section.stresses(100.01, M=1, theory="classical").radial, rel=1e-4)


def test_effective_section_narrows_flanges_only():
    knee = effective_section(CurvedSection(15, [(12, 0.5), (0.5, 20), (12, 0.5)]), webs=1, fillet=0.3)
    assert_allclose(knee.layers, [(4.956570354, 0.5), (0.5, 20), (6.796890572, 0.5)], rtol=1e-9)
    tee = effective_section(CurvedSection(15, [(0.5, 20.5), (12, 0.5)]), webs=1, fillet=0.3)
    assert tee.layers == ((0.5, 20.5), knee.layers[2])
    bar = CurvedSection(1, [(1, 1)])
    assert effective_section(bar, webs=1).layers == bar.layers


@pytest.mark.parametrize("radius", [60, 400, 5000, 1e6])
def test_box_flange_matches_a_sine_series(radius):
    # A strip hinged at both ends and resting on the hoops: each sine wave of the stress is relieved separately.
    span, d, poisson = 300 - 20 - 4 * 6 / 3, 8, 0.3
    n = np.arange(1, 20001, 2)
    bending = (n * np.pi / span) ** 4 * (radius * d) ** 2 / (12 * (1 - poisson**2))
    share = 1 - np.sum(8 / (n * np.pi) ** 2 / (1 + bending))
    box = CurvedSection(radius - d / 2, [(300, d), (20, 200), (300, d)])
    found = effective_section(box, webs=2, fillet=6, poisson=poisson)
    assert found.layers[0][0] == pytest.approx(300 - span + share * span, rel=1e-10)
    assert found.layers[1] == (20, 200)


def test_a_box_is_never_taken_for_an_i():
    section = CurvedSection(1, [(1e4, 1e-3), (1e-9, 1), (1e4, 1e-3)])
    one, two = (effective_section(section, webs=webs).layers[0][0] for webs in (1, 2))
    assert two == pytest.approx(one / 2, rel=1e-6)
    with pytest.raises(TypeError, match="webs"):
        effective_section(section)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: bleich_nu(-1), "parameter .* at least 0"),
        (lambda: bleich_mu([1, np.nan]), "parameter"),
        (lambda: bleich_mu(1, poisson=0.6), "poisson"),
        (lambda: Flange(12, 0, 15, 0.5), "thickness"),
        (lambda: Flange(12, 1, 0.5, 0.5), "radius must be greater"),
        (lambda: Flange(1, 1, 15, 0.5, fillet=1), "width must be at least"),
        (lambda: Flange(12, 1, 15, 0.5, fillet=-1), "fillet"),
        (lambda: INNER.tangential(5.6), "x must lie on the outstand, from 0 to 5.55"),
        (lambda: INNER.deflection(1, 1, E=0), "E must be"),
        (lambda: INNER.web_stress("high"), "stress"),
        (lambda: effective_section([(1, 1)], webs=1), "section must be a CurvedSection"),
        (lambda: effective_section(CurvedSection(1, [(1, 1), (3, 1), (1, 1)]), webs=1), "section must have"),
        (lambda: effective_section(CurvedSection(1, [(1, 1)]), webs=3), "webs must be one of 1, 2"),
        (lambda: effective_section(CurvedSection(1, [(3, 1), (1, 1)]), webs=1, fillet=30), "fillet .* at most 2"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
