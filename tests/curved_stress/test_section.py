"""Statics, accuracy and peaks of `CurvedSection`, mostly on random stacks."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from curved_stress.precise import Ono, mp
from stabilitybook.curved_stress import CurvedSection

pytestmark = pytest.mark.filterwarnings("error")

KNEE = CurvedSection(15, [(4.96, 0.5), (0.5, 20), (6.85, 0.5)])
STIFFENED = CurvedSection(15, [(12, 0.5), (0.5, 20), (12, 0.5)])
LOADS = {"M": -103978, "N": -653, "Q": -653}
KINDS = ("tangential", "radial", "shear")


def random_case(seed, ratio=None):
    """A stack of unit depth whose middle is at radius `ratio`, and loads of comparable effect."""
    rng = np.random.default_rng(seed)
    n = rng.integers(1, 7)
    depths = 10 ** rng.uniform(-1.5, 0, n)
    layers = list(zip(10 ** rng.uniform(-1.5, 0, n), depths / depths.sum(), strict=True))
    ratio = ratio or 0.5 + 10 ** rng.uniform(-1, 1.5)
    return CurvedSection(ratio - 0.5, layers), rng.normal(size=3) * (0.3, 1, 1)


def gauss_points(section, order=40):
    x, w = np.polynomial.legendre.leggauss(order)
    half = np.diff(section.radii)[:, None] / 2
    return (section.radii[:-1, None] + half * (1 + x)).ravel(), (half * w).ravel()


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("theory", ["curved", "straight"])
def test_stresses_add_up_to_the_section_forces(seed, theory):
    section, forces = random_case(seed)
    r, weight = gauss_points(section)
    s = section.stresses(r, *forces, theory=theory)
    area = weight * s.width
    found = [area @ (s.tangential * (section.centroid_radius - r)), area @ s.tangential, area @ s.shear]
    assert_allclose(found, forces, rtol=1e-10)


@pytest.mark.parametrize("seed", range(25))
def test_both_equilibrium_equations_hold(seed):
    section, forces = random_case(seed)
    r, _ = gauss_points(section, 3)
    offsets, stencil = np.array([[-2], [-1], [1], [2]]), np.array([1, -8, 8, -1]) / 12
    dr, turn = 1e-4, 1e-3
    here = section.stresses(r, *forces, theory="classical")
    across = section.stresses(r + dr * offsets, *forces, theory="classical")
    along = section.stresses(r, *section.forces_at(np.degrees(turn * offsets), *forces), theory="classical")
    radial = stencil @ (across.radius * across.radial) / dr + stencil @ along.shear / turn - here.tangential
    tangential = stencil @ (across.radius**2 * across.shear) / (dr * r) + stencil @ along.tangential / turn
    scale = abs(here.tangential).max() * section.outer_radius
    assert_allclose([radial / scale, tangential / scale], 0, atol=1e-8)


@pytest.mark.parametrize("seed", range(25))
def test_edges_are_free_and_force_passes_through_every_junction(seed):
    section, forces = random_case(seed)
    inner, outer = (
        section.stresses(section.radii, *forces, side=side, theory="classical") for side in ("inner", "outer")
    )
    for kind in ("radial", "shear"):
        assert getattr(inner, kind)[[0, -1]].tolist() == [0, 0]
        assert_allclose(getattr(inner, kind) * inner.width, getattr(outer, kind) * outer.width, rtol=1e-11)
    # The integrals from the two edges must meet where the calculation changes from one to the other.
    rg = section.centroid_radius
    middle = section.stresses([rg - 1e-12, rg + 1e-12], *forces, theory="classical")
    for below, above in (middle.radial, middle.shear, *middle.radial_terms):
        assert below == pytest.approx(above, rel=1e-8)


@pytest.mark.parametrize("ratio", [0.50001, 0.6, 1, 3, 19, 21, 1e2, 1e3, 1e4, 1e5, 1e6])
@pytest.mark.parametrize("seed", range(6))
def test_every_value_matches_eighty_digits(seed, ratio):
    section, (M, N, Q) = random_case(seed, ratio)
    exact = Ono(section.inner_radius, section.layers)
    assert section.eccentricity == pytest.approx(float(exact.e), rel=1e-11, abs=0)
    assert section.neutral_radius == pytest.approx(float(exact.r0), rel=1e-14, abs=0)
    for layer, (_, depth) in enumerate(section.layers):
        for r in section.radii[layer] + depth * np.array([1e-4, 0.3, 0.8, 1 - 1e-4]):
            for forces in ((M, N, Q), (0.0, N, Q)):
                s = section.stresses(r, *forces, theory="classical")
                expected = [float(x) for x in exact.stresses(r, layer, *map(float, forces))]
                assert_allclose([s.tangential, s.radial, s.shear, *s.radial_terms], expected, rtol=1e-8)


def test_a_large_radius_gives_the_straight_beam():
    section, forces = random_case(3, 1e6)
    curved, straight = (section.profile(*forces, theory=theory) for theory in ("curved", "straight"))
    for kind in KINDS:
        assert_allclose(getattr(curved, kind), getattr(straight, kind), atol=1e-5 * abs(curved.tangential).max())
    assert section.eccentricity * section.area * section.centroid_radius == pytest.approx(section.inertia, rel=1e-5)


@pytest.mark.parametrize("seed", range(150))
def test_no_sample_beats_a_peak_and_each_peak_is_attained(seed):
    section, (M, N, Q) = random_case(seed)
    M *= (1, 0.1, 0, 10)[seed % 4]
    peaks, dense = section.peaks(M, N, Q, theory="classical"), section.profile(M, N, Q, points=4000, theory="classical")
    for kind in KINDS:
        peak = getattr(peaks, kind)
        assert abs(getattr(dense, kind)).max() <= abs(peak.value) * (1 + 1e-12)
        there = section.stresses(peak.radius, M, N, Q, theory="classical")
        assert getattr(there, kind) == pytest.approx(peak.value, rel=1e-10)
        assert there.width == section.layers[peak.layer][0]


@pytest.mark.parametrize("ratio", [0.6, 2, 1e3, 1e6])
@pytest.mark.parametrize("forces", [(1.0, 0.0, 1.0), (1.0, -2.0, 1.0), (0.0, 1.0, 1.0)])
def test_peak_positions_match_eighty_digits(ratio, forces):
    bar = CurvedSection(ratio - 0.5, [(1, 1)])
    exact, peaks = Ono(bar.inner_radius, bar.layers), bar.peaks(*forces, theory="classical")
    for index, peak in ((1, peaks.radial), (2, peaks.shear)):

        def stress(r, index=index):
            return exact.stresses(r, 0, *forces)[index]

        start = mp.mpf(peak.radius)
        r = mp.findroot(lambda r: mp.diff(stress, r, h=1e-20), (start, start + 1e-6), tol=1e-40)
        assert peak.radius == pytest.approx(float(r), abs=1e-8, rel=0)
        assert peak.value == pytest.approx(float(stress(r)), rel=1e-10, abs=0)


def test_a_peak_can_sit_at_a_junction():
    peaks = STIFFENED.peaks(**LOADS, theory="classical")
    assert (peaks.shear.radius, peaks.shear.layer) == (15.5, 1)
    assert STIFFENED.stationary_radii(1)[1] < 15
    assert (round(peaks.radial.value), round(peaks.radial.radius, 2)) == (-615, 15.69)


def test_sides_of_a_junction():
    widths = {
        side: KNEE.stresses([15.5, 35.5], **LOADS, side=side, theory="classical").width.tolist()
        for side in ("narrow", "wide", "inner", "outer")
    }
    assert widths == {"narrow": [0.5, 0.5], "wide": [4.96, 6.85], "inner": [4.96, 0.5], "outer": [0.5, 6.85]}
    profile = KNEE.profile(**LOADS, theory="classical")
    assert profile.width[profile.radius == 15.5].tolist() == [4.96, 0.5]


def test_rounding_does_not_move_a_radius_off_a_junction_or_out_of_the_section():
    section = CurvedSection(0.1, [(1, 0.2), (0.1, 0.6), (1, 0.1)])
    assert section.stresses([0.3, 0.1 + 0.2, 0.9], M=1, theory="classical").width.tolist() == [0.1] * 3
    assert section.stresses(np.nextafter(1, 2), M=1, theory="classical").radial == 0


@pytest.mark.parametrize("seed", range(10))
def test_units_and_splitting_a_layer_change_nothing(seed):
    section, (M, N, Q) = random_case(seed)
    r, _ = gauss_points(section, 2)
    split = CurvedSection(section.inner_radius, [(b, h * k) for b, h in section.layers for k in (0.3, 0.7)])
    millimetres = CurvedSection(1e3 * section.inner_radius, 1e3 * np.array(section.layers))
    for kind in KINDS:
        expected = getattr(section.stresses(r, M, N, Q, theory="classical"), kind)
        assert_allclose(getattr(split.stresses(r, M, N, Q, theory="classical"), kind), expected, rtol=1e-9)
        assert_allclose(
            getattr(millimetres.stresses(1e3 * r, 1e9 * M, 1e6 * N, 1e6 * Q, theory="classical"), kind),
            expected,
            rtol=1e-9,
        )
        peak = getattr(section.peaks(M, N, Q, theory="classical"), kind)
        assert getattr(split.peaks(M, N, Q, theory="classical"), kind).value == pytest.approx(peak.value, rel=1e-10)


def test_slices_converge_on_the_closed_form_for_a_trapezoid():
    r1, r2, b1, b2 = 50, 150, 80, 30
    r0 = (b1 + b2) * 50 / ((b1 * r2 - b2 * r1) / 100 * np.log(r2 / r1) - (b1 - b2))
    errors = [CurvedSection.trapezoid(r1, 100, b1, b2, n).neutral_radius / r0 - 1 for n in (100, 200)]
    assert errors[0] / errors[1] == pytest.approx(4, rel=1e-3)
    assert abs(errors[1]) < 1e-5


def test_equivalent_stress_comes_from_the_principal_stresses():
    s = KNEE.stresses(17, **LOADS, theory="classical")
    p, q = np.linalg.eigvalsh([[s.tangential, s.shear], [s.shear, s.radial]])
    assert s.equivalent == pytest.approx(np.sqrt(((p - q) ** 2 + p**2 + q**2) / 2))


def test_integers_lists_and_arrays_all_work():
    section = CurvedSection(np.int64(2), np.array([[3, 1], [1, 4]]))
    assert section == CurvedSection(2.0, ((3.0, 1.0), (1.0, 4.0)))
    assert type(section.stresses(np.float32(3), M=1, theory="classical").radial) is float
    assert section.stresses([[2], [3]], M=[1, 2, 3], theory="classical").shear.shape == (2, 3)
    assert section.stresses([], M=1, theory="classical").radial.shape == (0,)
    assert section.peaks(theory="classical").radial.value == 0


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: CurvedSection(0, [(1, 1)]), "inner_radius .* greater than 0"),
        (lambda: CurvedSection(np.nan, [(1, 1)]), "inner_radius"),
        (lambda: CurvedSection("1", [(1, 1)]), "inner_radius"),
        (lambda: CurvedSection(1e-9, [(1, 1)]), "inner_radius must be at least"),
        (lambda: CurvedSection(1e13, [(1, 1)]), "layers must each be"),
        (lambda: CurvedSection(1, []), "layers must be a list"),
        (lambda: CurvedSection(1, None), "layers must be a list"),
        (lambda: CurvedSection(1, [(1, 1)] * 10_001), "1 to 10000"),
        (lambda: CurvedSection(1, (1, 1)), r"layers\[0\] must be a \(width, depth\) pair"),
        (lambda: CurvedSection(1, [(1, 1, 1)]), r"layers\[0\]"),
        (lambda: CurvedSection(1, [(1, 1), (-1, 1)]), r"layers\[1\] width"),
        (lambda: CurvedSection(1, [(1, np.inf)]), r"layers\[0\] depth"),
        (lambda: CurvedSection.trapezoid(1, 1, 1, -1), "outer_width"),
        (lambda: CurvedSection.trapezoid(1, 1, 1, 1, 0), "slices"),
        (
            lambda: KNEE.stresses([20, 36.001], M=1, theory="classical"),
            "r must lie in the section, from 15 to 36, got 36.001",
        ),
        (lambda: KNEE.stresses(14.999, M=1, theory="classical"), "r must lie"),
        (lambda: KNEE.stresses(np.nan, theory="classical"), "r must be"),
        (lambda: KNEE.stresses(20, M=np.inf, theory="classical"), "M must be"),
        (lambda: KNEE.stresses(20, N=1e300, theory="classical"), "N must be"),
        (lambda: KNEE.stresses([20, 21], Q=[1, 2, 3], theory="classical"), "broadcast"),
        (lambda: KNEE.stresses(20, side="web", theory="classical"), "side must be one of 'narrow'"),
        (lambda: KNEE.profile(theory="exact"), "theory must be one of"),
        (lambda: KNEE.profile(points=10**9, theory="classical"), "points"),
        (lambda: KNEE.peaks(M=[1, 2], theory="classical"), "M must be"),
        (lambda: KNEE.stationary_radii(3), "layer"),
        (lambda: KNEE.forces_at("45"), "angle_deg"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_trapezoid_may_be_a_triangle():
    triangle = CurvedSection.trapezoid(60, depth=100, inner_width=80, outer_width=0)
    assert triangle.neutral_radius == pytest.approx(4000 / (0.8 * 160 * np.log(160 / 60) - 80), rel=1e-5)
    with pytest.raises(ValueError, match="inner_width and outer_width"):
        CurvedSection.trapezoid(60, 100, 0, 0)
