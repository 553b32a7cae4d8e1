"""Slender and straight members against closed forms."""

import numpy as np
import pytest
from scipy.optimize import brentq

from curved_buckling.members import I_BEAM, E, G, member
from stabilitybook.curved_buckling import Load, channel, flat_bar, i_section, t_section

# Some cases have loads that do nothing. The warnings have tests of their own.
pytestmark = pytest.mark.filterwarnings("ignore::stabilitybook.StabilityWarning")

R = 4e7  # depth/R = 1e-5
I_X = 10 * 400**3 / 12 + 2 * 200 * 16 * (200**2 + 16**2 / 12)
I_Y = 2 * 16 * 200**3 / 12 + 400 * 10**3 / 12
J = (2 * 200 * 16**3 + 400 * 10**3) / 3


def compression(behaviour):
    return Load(N=-R, q=(0, 1), behaviour=behaviour)


def in_plane(angle, supports, behaviour):
    arch = member(radius=R, angle_deg=angle, supports=supports, braced=True)
    return arch.load_factors(compression(behaviour), theory="classical")[0] * R**3 / (E * I_X)


@pytest.mark.parametrize(("behaviour", "expected"), [("pressure", 3), ("dead", 4), ("centre", 4.5)])
def test_ring_in_plane(behaviour, expected):
    assert in_plane(360, "ring", behaviour) == pytest.approx(expected, rel=1e-8)


def test_a_wide_ring_stays_in_its_plane_without_bracing():
    ring = member(flat_bar(100, 1, web="normal"), 1e5, 360, "ring")
    factors = ring.load_factors(Load(q=(0, 1), behaviour="pressure"), 2, theory="classical")
    assert factors * 1e15 / (E * 100 / 12) == pytest.approx([3, 8], rel=1e-6)


@pytest.mark.parametrize(
    ("angle", "hinged_dead", "clamped_dead", "clamped_centre"),
    [(60, 35.941, 74.950, 75.061), (120, 8.727, 19.587, 20.114), (180, 3.271, 9.000, 10.596)],
)
def test_arches_in_plane(angle, hinged_dead, clamped_dead, clamped_centre):
    n, half = 360 / angle, np.radians(angle) / 2
    k = brentq(lambda k: np.sin(k * half) * np.cos(half) - k * np.cos(k * half) * np.sin(half), n, 1.51 * n)
    assert in_plane(angle, "hinged", "pressure") == pytest.approx(n**2 - 1, rel=1e-6)
    assert in_plane(angle, "hinged", "centre") == pytest.approx((n**2 - 1) ** 2 / (n**2 - 2), rel=1e-6)
    assert in_plane(angle, "clamped", "pressure") == pytest.approx(k**2 - 1, rel=1e-6)
    assert in_plane(angle, "hinged", "dead") == pytest.approx(hinged_dead, abs=6e-4)
    assert in_plane(angle, "clamped", "dead") == pytest.approx(clamped_dead, abs=6e-4)
    assert in_plane(angle, "clamped", "centre") == pytest.approx(clamped_centre, abs=6e-4)


@pytest.mark.parametrize(("angle", "supports"), [(20, "fork"), (90, "fork"), (179, "fork"), (360, "ring")])
def test_compression_out_of_plane(angle, supports):
    arch, n = member(radius=R, angle_deg=angle, supports=supports), 2 if supports == "ring" else 180 / angle
    unit, ratio = E * I_Y / R**3, E * I_Y / (G * J)
    dead, centre = (
        arch.load_factors(compression(behaviour), theory="classical")[0] / unit for behaviour in ("dead", "centre")
    )
    assert dead == pytest.approx((n**2 - 1) ** 2 / (n**2 + ratio), rel=1e-5)
    assert centre == pytest.approx(n**2 * (n**2 - 1) / (n**2 + ratio), rel=1e-5)
    turning = arch.wave_factors(compression("dead"), n, formulation="paper") / unit
    assert turning == pytest.approx(n**2 - 1, rel=1e-4)


@pytest.mark.parametrize("angle", [10, 90, 170])
@pytest.mark.parametrize("sign", [1, -1])
def test_uniform_bending(angle, sign):
    B, C, n = E * I_Y, G * J, 180 / angle
    expected = (-sign * (B + C) / 2 + np.sqrt((B - C) ** 2 / 4 + B * C * n**2)) / R
    factor = member(radius=R, angle_deg=angle).load_factors(Load(M=sign), theory="classical")[0]
    assert factor == pytest.approx(expected, rel=1e-5)


def straight(walls, length, supports="fork", **options):
    return member(walls, 1e9 * length, np.degrees(1e-9), supports, **options)


@pytest.mark.parametrize("sign", [1, -1])
def test_straight_monosymmetric_beam(sign):
    L, I1, I2, A1, A2 = 6000, 16 * 240**3 / 12, 16 * 120**3 / 12, 240 * 16, 120 * 16
    yc = 200 * (A2 - A1) / (A1 + A2 + 4000)
    y1, y2 = -200 - yc, 200 - yc
    Ix = A1 * y1**2 + A2 * y2**2 + 10 * (y2**3 - y1**3) / 3
    third = y1 * (I1 + A1 * y1**2) + y2 * (I2 + A2 * y2**2) + 10 * (y2**4 - y1**4) / 4
    beta = third / Ix - 2 * (I1 * y1 + I2 * y2) / (I1 + I2)
    P = np.pi**2 * E * (I1 + I2) / L**2
    C = G * (360 * 16**3 + 400e3) / 3 + E * I1 * I2 / (I1 + I2) * 400**2 * np.pi**2 / L**2
    beam = straight(i_section(400, 240, 16, 10, b2=120), L, wall_bending=False)
    expected = P * (sign * beta / 2 + np.sqrt(beta**2 / 4 + C / P))
    assert beam.load_factors(Load(M=sign), theory="classical")[0] == pytest.approx(expected, rel=1e-6)


def test_straight_channel_column():
    h, b, t, L = 100, 100, 3, 2500
    A, xc = t * (h + 2 * b), b**2 / (h + 2 * b)
    Ix, Iy = t * h**2 * (h + 6 * b) / 12, 2 * t * b**3 / 3 - A * xc**2
    xs = xc + 3 * b**2 / (h + 6 * b)
    r2, Px = (Ix + Iy) / A + xs**2, np.pi**2 * E * Ix / L**2
    Cw = t * b**3 * h**2 * (3 * b + 2 * h) / (12 * (6 * b + h))
    Pt = (G * A * t**2 / 3 + np.pi**2 * E * Cw / L**2) / r2
    expected = np.roots([1 - xs**2 / r2, -Px - Pt, Px * Pt]).min()
    column = straight(channel(h, b, t, t), L, wall_bending=False)
    assert column.load_factors(Load(N=-1), theory="classical")[0] == pytest.approx(expected, rel=1e-6)


def test_straight_flat_bars():
    L, B, C = 1e6, E * 100 / 12, G * 100 / 3
    bar, root = flat_bar(100, 1), np.sqrt(B * C)
    cantilever = straight(bar, L, "cantilever")
    assert cantilever.load_factors(Load(tip=(0, 1)), theory="classical")[0] * L**2 / root == pytest.approx(
        4.013, abs=2e-3
    )
    assert cantilever.load_factors(Load(q=(0, 1)), theory="classical")[0] * L**3 / root == pytest.approx(
        12.85, abs=1e-2
    )
    assert straight(bar, L).load_factors(Load(q=(0, 1)), theory="classical")[0] * L**3 / root == pytest.approx(
        28.315, abs=5e-3
    )
    # Stresses of fixed direction on the end face make a quasi-tangential moment.
    assert cantilever.load_factors(Load(M=1), theory="classical")[0] * L / root == pytest.approx(np.pi / 2, rel=1e-4)
    euler = cantilever.load_factors(Load(N=-1), 3, theory="classical") * L**2 / B
    assert euler == pytest.approx((np.pi / 2 * np.array([1, 3, 5])) ** 2, rel=1e-6)


def test_load_height_on_a_flat_cantilever():
    """To first order, raising the tip load by a lowers it by the share 1.025 (a/L) sqrt(B/C)."""
    cantilever = straight(flat_bar(100, 1), 2e4, "cantilever")
    top, middle, bottom = (
        cantilever.load_factors(Load(tip=(0, 1), at=(0, y)), theory="classical")[0] for y in (-50, 0, 50)
    )
    assert (bottom - top) / (2 * middle) == pytest.approx(1.025 * 50 / 2e4 * np.sqrt(E / G / 4), rel=0.01)


@pytest.mark.parametrize(("walls", "length"), [(I_BEAM, 3000), (I_BEAM, 1e5), (t_section(200, 200, 10, 10), 1e5)])
def test_warping_torsion_of_a_cantilever(walls, length):
    beam = straight(walls, length, "cantilever")
    c, torque = beam.section.constants(), 1000 * (beam.section.shear_centre[1] - 100)
    k = np.sqrt(G * c.J_T / (E * c.C_w))
    state = beam.statics(Load(tip=(1000, 0), at=(0, 100)), theory="classical")
    assert state.phi[-1] == pytest.approx(torque / (G * c.J_T) * (length - np.tanh(k * length) / k), rel=1e-5)
    assert abs(state.Mw[0]) == pytest.approx(-torque * np.tanh(k * length) / k, rel=1e-4)
