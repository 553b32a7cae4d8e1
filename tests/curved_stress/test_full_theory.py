"""The default stresses, against finite elements, bonded rings and von Kármán's pipe."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from curved_stress import solid
from curved_stress.rings import Rings
from stabilitybook.curved_stress import CurvedSection, Flange, effective_section, plane_stress

pytestmark = pytest.mark.filterwarnings("error")
DEEP = [(300, 12), (8, 376), (300, 12)]


def between(rng, low, high):
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def random_layers(rng):
    web = between(rng, 2, 25)
    inner, outer = ((web + between(rng, 10, 150), between(rng, 2, 25)) for _ in range(2))
    return [inner, (web, 70), outer][[slice(3), slice(3), slice(2), slice(1, 3)][rng.integers(4)]]


def loads(section):
    """A couple, a hook's load, and a normal force alone."""
    return [(1, 0), (section.centroid_radius, 1), (0, 1)]


def von_mises(s):
    return np.sqrt(((s[:3] - np.roll(s[:3], 1, axis=0)) ** 2).sum(axis=0) / 2 + 3 * (s[3:] ** 2).sum(axis=0))


def test_a_deep_i_with_free_flanges_has_two_and_a_half_times_the_stress():
    free, held = (CurvedSection(300, DEEP, flanges=way) for way in ("I", "stiffened"))
    assert free.peaks(M=1e8).tangential.value == pytest.approx(184.2, rel=0.01)
    assert held.peaks(M=1e8).tangential.value == pytest.approx(73.5, abs=0.05)
    assert free.peaks(M=1e8, theory="classical") == CurvedSection(300, DEEP).peaks(M=1e8, theory="curved")
    assert free.peaks(M=1e8, theory="classical").tangential.value == pytest.approx(73.5, abs=0.05)
    assert effective_section(free, webs=1).peaks(M=1e8).tangential.value == pytest.approx(184.2, abs=0.05)
    edge = effective_section(CurvedSection(300, DEEP), webs=1).stresses(300, M=1e8)
    assert (edge.equivalent, edge.cross_bending) == pytest.approx((380, -257), abs=0.5)


def test_a_sharply_bent_narrow_rectangle_has_its_exact_stresses():
    bar = CurvedSection(10, [(20, 100)])
    assert bar.stresses(10, M=1e6, N=1e4).tangential == pytest.approx(101.2, abs=0.05)
    assert bar.stresses(10, M=1e6, N=1e4, theory="classical").tangential == pytest.approx(91.6, abs=0.05)


@pytest.mark.parametrize(("radius", "width"), [(10, 4), (50, 20), (1000, 150)])
def test_a_narrow_or_gentle_rectangle_is_in_plane_stress(radius, width):
    bar = CurvedSection(radius, [(width, 100)])
    exact, peaks = plane_stress(bar, radius + np.linspace(0, 100, 50001), 1e6, 1e4, 2e4), bar.peaks(1e6, 1e4, 2e4)
    for kind in ("tangential", "radial", "shear"):
        assert getattr(peaks, kind).value == pytest.approx(getattr(exact, kind).max(), rel=1e-5)


@pytest.mark.parametrize(
    ("radius", "layer", "stress"),
    [(20, (60, 30), 1730), (20, (100, 50), 436), (100, (200, 20), 854), (25, (50, 50), 771.5)],
)
def test_a_wide_rectangle_is_a_solid(radius, layer, stress):
    assert CurvedSection(radius, [layer]).peaks(M=1e7).tangential.value == pytest.approx(stress, rel=0.002)


@pytest.mark.parametrize("seed", range(16))
def test_random_rectangles_against_finite_elements(seed):
    rng = np.random.default_rng(seed)
    fixed = [(0.1, 0.2), (0.005, 0.1), (0.019, 2), (1, 2e4), (1, 100), (5, 1.65)]
    radius, width = fixed[seed] if seed < len(fixed) else (between(rng, 0.02, 20), between(rng, 0.1, 30))
    section, model = CurvedSection(radius, [(width, 1)]), solid.rectangle(radius, width)
    most = 1.01 if radius >= 0.02 and width < 1e4 else 1.5
    for forces in [*loads(section), (0, 0, 1)]:
        true, ours = model.stresses(*forces), section.stresses(np.geomspace(radius, radius + 1, 300), *forces)
        if any(forces[:2]):
            assert 0.955 < abs(ours.tangential).max() / abs(true[0]).max() < most
        assert 0.97 < ours.equivalent.max() / von_mises(true).max() < most**2 + 0.11


@pytest.mark.parametrize("parameter", [0.14, 0.3, 1, 2, 5, 10, 100])
def test_a_strip_too_flat_for_the_solid_is_cautious(parameter):
    """The curling of a thin strip depends on b²/rh alone."""
    solved, flat = (CurvedSection(r, [((parameter * r) ** 0.5, 1)]) for r in (1000, 1e6))
    for M, N in [(1, 0), (0, 1)]:
        true, ours = (s.profile(M * s.area, N * s.area).equivalent.max() for s in (solved, flat))
        assert 0.97 < ours / true < (1.5 if N else 1.15)


@pytest.mark.parametrize(("webs", "flanges"), [(1, "I"), (2, "box")])
def test_an_effective_section_keeps_the_cross_bending(webs, flanges):
    layers = [(300, 12), (8, 376), (150, 12)]
    whole, model = CurvedSection(300, layers, flanges=flanges), solid.stack(300, layers, webs == 2)
    narrowed = effective_section(CurvedSection(300, layers), webs=webs)
    moment = 1e7 + 1e5 * (narrowed.centroid_radius - whole.centroid_radius)
    found = narrowed.stresses(300, moment, 1e5)
    assert found.cross_bending == pytest.approx(whole.stresses(300, 1e7, 1e5).cross_bending)
    assert found.equivalent > 0.95 * von_mises(model.stresses(1e7, 1e5))[np.isclose(model.r, 300)].max()
    assert effective_section(whole, webs=webs, theory="classical").stresses(300, 1e7).cross_bending == 0


@pytest.mark.parametrize("seed", range(12))
def test_random_flanges_against_finite_elements(seed):
    rng = np.random.default_rng(seed)
    layers, radius, box = random_layers(rng), between(rng, 10, 1000), seed % 3 == 0
    section = CurvedSection(radius, layers, flanges="box" if box else "I")
    model = solid.stack(radius, layers, box)
    faces = np.isclose(model.r, radius) | np.isclose(model.r, section.outer_radius)
    for M, N in loads(section):
        true, ours = model.stresses(M, N), section.profile(M, N)
        assert 0.95 < abs(ours.tangential).max() / abs(true[0] - 0.3 * true[2])[faces].max() < 1.2
        assert ours.equivalent.max() > 0.95 * von_mises(true)[faces].max()

    web = int(np.argmin([width for width, _ in layers]))
    low, high = section.radii[web : web + 2]
    forces, r = (section.centroid_radius + 100, 1, 1), np.linspace(low, high, 801)
    ours, true = section.stresses(r, *forces), model.band(model.stresses(*forces), low, high)
    for stress, mean in ((ours.radial, true[1]), (ours.shear, true[3])):
        assert 0.98 < np.trapezoid(stress, r) / (high - low) / mean < 1.05


@pytest.mark.parametrize("seed", range(12))
def test_random_hooks_and_tubes_against_finite_elements(seed):
    rng = np.random.default_rng(seed)
    if seed % 2:
        shape, sizes = "trapezoid", (between(rng, 10, 1000), 100, between(rng, 5, 200), between(rng, 5, 200))
    else:
        shape, sizes = "circle", (between(rng, 10, 1000), 100, (100 - between(rng, 3, 90)) * bool(seed % 6))
    section, model = getattr(CurvedSection, shape)(*sizes), getattr(solid, shape)(*sizes)
    clear = np.hypot(model.r - section.centroid_radius, model.z) > 1  # of the model's pinhole
    for forces in [*loads(section), (0, 0, 1)]:
        true, ours = model.stresses(*forces)[:, clear], section.profile(*forces, points=400)
        assert abs(ours.tangential).max() == pytest.approx(abs(true[0]).max(), rel=0.03)
        assert 0.95 < ours.equivalent.max() / von_mises(true).max() < 1.3


@pytest.mark.parametrize("seed", range(20))
def test_random_flat_layers_against_bonded_rings(seed):
    rng = np.random.default_rng(seed)
    section = CurvedSection(between(rng, 5, 1000), random_layers(rng), flanges="stiffened")
    rings, r = Rings(section.radii, [width for width, _ in section.layers]), section.profile().radius
    for M, N in loads(section):
        ours, (along, radial) = section.stresses(r, M, N, 1), rings.stresses(r, M, N, section.centroid_radius)
        assert (abs(ours.tangential[[0, -1]]) > 0.99 * abs(along[[0, -1]])).all()
        assert abs(ours.radial).max() > 0.99 * abs(radial).max()
        assert abs(ours.shear).max() > 0.99 * abs(rings.unit(1, r)[1]).max()
        plane = section.stresses(r, M, N, theory="classical").tangential
        assert abs(ours.tangential).max() < 1.01 * max(
            abs(along).max(), abs(along - 0.3 * radial).max(), abs(plane).max()
        )


@pytest.mark.parametrize("factor", [0.05, 0.2, 1, 5])
def test_a_thin_gentle_pipe_is_von_karmans(factor):
    """The wall slides by a series of sin 2nψ, bends, and does not stretch round its ring. r = E = 1."""
    t, nu = 0.005, 0.3
    radius, psi, k = factor / t, (np.arange(400) + 0.5) * np.pi / 200, 2 * np.arange(1, 13)
    slide, outward = np.sin(np.outer(psi, k)), -k * np.cos(np.outer(psi, k))
    strain = np.c_[np.sin(psi), (slide * np.cos(psi)[:, None] + outward * np.sin(psi)[:, None]) / radius]
    curvature = np.c_[0 * psi, outward * (k**2 - 1)]
    K = (t * strain.T @ strain + t**3 / (12 * (1 - nu**2)) * curvature.T @ curvature) * np.pi / 200
    moved = np.linalg.solve(K, np.eye(13)[0])
    ring = abs(curvature @ moved) * t / 2 / (1 - nu**2)
    peaks = CurvedSection.circle(radius - 1 - t / 2, 2 + t, 2 - t).peaks(M=1)
    assert abs(peaks.cross_bending.value) == pytest.approx(ring.max(), rel=0.03)
    assert abs(peaks.tangential.value) == pytest.approx((abs(strain @ moved) + nu * ring).max(), rel=0.03)


def test_a_very_thin_flange_is_bleichs():
    section = CurvedSection(2000, [(300, 2), (2, 200), (300, 2)], flanges="I")
    found, hand = section.stresses(2000, M=1e6), effective_section(section, webs=1).stresses(2000, M=1e6).tangential
    assert found.tangential == pytest.approx(hand, rel=0.02)
    assert -found.cross_bending == pytest.approx(Flange(300, 2, 2001, 2).mu * hand, rel=0.05)


def test_a_flange_that_tapers_in_slices_still_curls():
    taper = [(100 - 92 * (i + 0.5) / 12, 0.5) for i in range(12)]
    layers = [(100, 6), *taper, (8, 76)]
    model, section = solid.stack(100, layers), CurvedSection(100, layers, flanges="I")
    true = model.stresses(M=1)
    on_edge = (true[0] - 0.3 * true[2])[np.isclose(model.r, 100)].max()
    assert section.stresses(100, M=1).tangential == pytest.approx(on_edge, rel=0.05)
    with pytest.raises(ValueError, match="flanges"):
        CurvedSection(100, layers).peaks(M=1)


@pytest.mark.parametrize("radius", [1e4, 1e6, 3e7, 1e9])
def test_a_gentle_bend_is_not_asked_about_its_flanges_and_tends_to_ono(radius):
    section = CurvedSection(radius, DEEP)
    full, plane = (section.peaks(1e8, 1e6, 1e5, theory=theory) for theory in ("full", "classical"))
    for kind in ("tangential", "radial", "shear"):
        assert getattr(full, kind).value == pytest.approx(getattr(plane, kind).value, rel=1e-4 + 600 / radius)


@pytest.mark.parametrize("seed", range(6))
def test_flanges_that_are_not_asked_about_are_safe_however_they_are_held(seed):
    rng = np.random.default_rng(seed)
    web = rng.uniform(20, 40)
    layers = [(web * rng.uniform(1.3, 2.2), 30), (web, 80), (web * rng.uniform(1, 2), 25)]
    radius = rng.uniform(250, 1000)
    unsaid = CurvedSection(radius, layers).peaks(1e6, 1e4).tangential.value
    for way in ("I", "box", "stiffened"):
        assert 0.97 < unsaid / CurvedSection(radius, layers, flanges=way).peaks(1e6, 1e4).tangential.value < 1.1


def test_units_shapes_and_plots():
    mm, m = (CurvedSection(300 * k, np.multiply(DEEP, k), flanges="box") for k in (1, 1e-3))
    r, M = np.array([300, 312, 500, 700]), np.array([[1e8], [-2e7]])
    found, scaled = mm.stresses(r, M, 1e4, 2e4), m.stresses(r / 1e3, M / 1e3, 1e4, 2e4)
    for kind in ("tangential", "radial", "shear", "cross_bending", "equivalent"):
        assert getattr(scaled, kind) / 1e6 == pytest.approx(getattr(found, kind), rel=1e-4, abs=1e-4)
    assert sum(found.radial_terms) == pytest.approx(found.radial)
    assert mm.stresses(500, 1e8, 1e4, 2e4).equivalent == pytest.approx(found.equivalent[0, 2])
    profile = mm.profile(1e8)
    assert profile.plot(Figure().subplots()).lines[3].get_ydata() == pytest.approx(profile.cross_bending)
