"""The tube against table 5, Brazier's closed forms, and numerical solutions of the ring and diaphragms."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp

from built_up.walls import ring_flattening, tube_stress
from stabilitybook.built_up.tube import Tube, required_thickness

pytestmark = pytest.mark.filterwarnings("error")

THIN = Tube(radius=500, thickness=1, length=1e5, E=2e5)


def test_table_5():
    with (Path(__file__).parents[1] / "reference/yokota-printed.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["table"] == "5"]
    assert len(rows) == 16
    ratios = [float(row["column"].removeprefix("L/r0=")) for row in rows]
    expected = [float(row["recomputed"]) for row in rows]
    assert 1 / required_thickness(ratios, "paper") == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(("theory", "limit"), [("paper", 2 / 3), ("classical", 1 / 6), ("corrected", 1 / 6)])
@pytest.mark.parametrize("ratio", [14, 37.5, 1e3, 1e9])
def test_the_required_wall_is_exactly_at_the_limit(theory, limit, ratio):
    t = float(required_thickness(ratio, theory, 0.25))
    assert Tube(1, t, ratio, 1, 0.25).flattening(theory) == pytest.approx(limit, rel=1e-13)
    assert Tube(1, t * 1.001, ratio, 1, 0.25).path_rises(theory)
    assert not Tube(1, t * 0.999, ratio, 1, 0.25).path_rises(theory)


def test_equations_77_78_and_the_series():
    x = 1 / 200
    assert required_thickness(200, "paper") == pytest.approx(
        1.5 * math.pi * x * (1 - 3 * math.pi**2 * x**2 / 16), rel=1e-6
    )
    assert required_thickness(1e5) == pytest.approx(3 * math.pi * math.sqrt(0.91) / 1e5, rel=1e-8)
    p = math.pi**2 / (2 * 12**2)  # π²/s² at L/r0 = 12
    assert required_thickness(12, "paper") ** 2 == pytest.approx(
        (math.sqrt(16 + 60 * p + 9 * p**2 / 4) - 4 + 1.5 * p) / 2, rel=1e-12
    )


def test_braziers_moment_and_flattening():
    assert THIN.peak_moment() == pytest.approx(2 * 2**0.5 * math.pi / 9 * 2e5 * 500 / 0.91**0.5, rel=1e-5)
    assert THIN.ovalisation(THIN.peak_curvature()) == pytest.approx(2 / 9, rel=1e-5)
    curvatures = np.linspace(0, 1.5, 3001) * THIN.peak_curvature()
    assert THIN.moment(curvatures).max() == pytest.approx(THIN.peak_moment(), rel=1e-12)


def test_the_ring_solved_as_a_boundary_value_problem():
    """A quarter ring under the load (63), from equilibrium and compatibility alone."""
    r, t, E, kappa = THIN.radius, THIN.thickness, THIN.E, THIN.peak_curvature() / 10
    unit = E * r**3 * t * kappa**2

    def rates(phi, y):
        force, moment, turn, _ = y  # the force is parallel to the load; the last is the loss of half-depth
        return np.array([-np.sin(phi), -force * np.sin(phi), moment, -turn * np.sin(phi)])

    phi = np.linspace(0, math.pi / 2, 50)
    ring = solve_bvp(rates, lambda a, b: [b[0], a[2], b[2], a[3]], phi, np.zeros((4, 50)), tol=1e-9)
    assert THIN.ring_moment(kappa, np.degrees(phi)) / unit == pytest.approx(ring.sol(phi)[1], abs=1e-8)
    plate = E * t**3 / (12 * 0.91)
    assert THIN.ovalisation(kappa) == pytest.approx(-ring.y[3, -1] * unit * r / plate, rel=1e-7)


def test_beta_squared_is_the_loss_of_inertia_of_a_thick_ellipse():
    tube, kappa = Tube(10, 4, 500, 1), 1e-5
    zeta = tube.ovalisation(kappa, "paper")
    a, b = 10 * (1 + zeta), 10 * (1 - zeta)
    inertia = math.pi / 4 * ((a + 2) * (b + 2) ** 3 - (a - 2) * (b - 2) ** 3)
    assert (1 - inertia / tube.inertia) / kappa**2 == pytest.approx(tube.beta_squared("paper"), rel=1e-6)


def test_shear_stiffness_from_the_energy_of_the_shear_flow():
    r, t, G = THIN.radius, THIN.thickness, THIN.E / 2.6
    flexibility = quad(lambda phi: (math.cos(phi) / (math.pi * r * t)) ** 2 / G * t * r, 0, 2 * math.pi)[0]
    assert THIN.shear_stiffness() == pytest.approx(1 / flexibility)
    assert THIN.euler_load() / THIN.critical_load(theory="classical") == pytest.approx(
        1 + 5.2 * math.pi**2 / THIN.slenderness**2
    )


@pytest.mark.parametrize("u", [0.02, 0.049, 0.051, 0.7, 3, 12])
def test_ovalisation_between_diaphragms(u):
    """The energy of ring bending and of warping gives E t r⁴ζ''''/16 + 9Dζ/r² = constant."""
    r, t, spacing = THIN.radius, THIN.thickness, u * THIN.decay_length
    k = 9 * t**3 / (12 * 0.91) / r**2 / (t * r**4 / 16) * spacing**4
    x = np.linspace(0, 1, 201)
    solved = solve_bvp(
        lambda _, y: np.vstack([y[1:], 1 - k * y[0]]),
        lambda a, b: [*a[:2], *b[:2]],
        x,
        np.zeros((4, x.size)),
        tol=1e-8,
        max_nodes=10_000,
    )
    expected = k * solved.sol(x)[0]
    assert THIN.ovalisation_between(spacing, x, wall_shear=False) == pytest.approx(expected, abs=1e-6 * expected.max())
    assert THIN.mean_ovalisation(spacing, theory="classical") == pytest.approx(np.trapezoid(expected, x), rel=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_by_default_the_wall_shears_as_in_a_fourier_series(seed):
    rng = np.random.default_rng(seed)
    radius, poisson = rng.uniform(1, 100), rng.uniform(0, 0.5)
    tube, spacing = Tube(radius, radius / rng.uniform(4, 80), 1e5, 1, poisson), radius * rng.uniform(3, 40)
    q = 2 * np.pi * np.arange(1, 400_000) / spacing
    # The energies of the wall's stretching, its shear and the ring's bending, over π E t ζ².
    stretch, shear = radius**5 * q**4 / 32, radius**3 * q**2 / (16 * (1 + poisson))
    ring = 3 * tube.thickness**2 / (8 * radius * (1 - poisson**2))
    terms = 2 * ring / (ring + 1 / (1 / stretch + 1 / shear))
    held = 1 + terms.sum()
    assert tube.mean_ovalisation(spacing) == pytest.approx(1 - 1 / held, rel=1e-4)
    local = 1 - (1 + terms @ np.cos(0.3 * q * spacing)) / held
    assert tube.ovalisation_between(spacing, 0.3) == pytest.approx(local, rel=1e-4)


def test_close_diaphragms_leave_ten_times_the_classical_oval():
    tube = Tube(500, 5, 8000, 210e3)
    assert tube.mean_ovalisation(1000) == pytest.approx(3.1e-4, abs=5e-6)
    assert tube.mean_ovalisation(1000, theory="classical") == pytest.approx(2.9e-5, abs=5e-7)


def test_a_thin_wall_buckles_long_before_the_column():
    tube = Tube(500, 2, 8000, 210e3)
    assert tube.critical_load(theory="classical") == pytest.approx(23.1e6, abs=5e4)
    assert tube.critical_load() == pytest.approx(210e3 * tube.area * tube_stress(2 / 500, 16, 0.3), rel=0.01)
    slender = Tube(100, 4, 10e3, 210e3)
    assert slender.critical_load() == slender.critical_load(theory="classical")


@pytest.mark.parametrize("seed", range(25))
def test_random_tubes_against_the_elastic_solid(seed):
    rng = np.random.default_rng(seed)
    t, length, nu = 10 ** rng.uniform(-2.7, -0.5), 10 ** rng.uniform(0, 2.3), rng.uniform(0, 0.45)
    tube = Tube(1, t, length, 1, nu)
    assert 0.85 < tube.critical_load() / tube.area / tube_stress(t, length, nu) < 1.05


@pytest.mark.parametrize("t", [0.02, 0.14, 0.2, 0.33, 0.8, 1.5])
@pytest.mark.parametrize("nu", [0, 0.3, 0.45])
def test_a_thick_ring_flattens_as_the_elastic_solid_does(t, nu):
    tube, (beta_squared, oval) = Tube(1, t, 100, 1, nu), ring_flattening(t, nu)
    assert tube.beta_squared() == pytest.approx(beta_squared, rel=0.05)
    assert tube.ovalisation(1e-3) > 0.95e-6 * oval


def test_distant_diaphragms_do_nothing():
    assert THIN.ovalisation_between(1e12, 0.5) == pytest.approx(1)
    assert THIN.mean_ovalisation(1e12) == pytest.approx(1)


def test_units_do_not_matter():
    rng = np.random.default_rng(63)
    for r, t, length in rng.uniform([50, 1, 2e3], [400, 20, 3e4], (20, 3)):
        mm, m = Tube(r, t, length, 21e4), Tube(r / 1e3, t / 1e3, length / 1e3, 21e4)
        assert m.flattening() == pytest.approx(mm.flattening())
        assert m.critical_load() * 1e6 == pytest.approx(mm.critical_load())
        assert m.mean_ovalisation(1) == pytest.approx(mm.mean_ovalisation(1e3))


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: Tube(10, 20, 100, 1), "thickness"),
        (lambda: Tube(10, 0, 100, 1), "thickness"),
        (lambda: Tube(math.nan, 1, 100, 1), "radius"),
        (lambda: Tube(10, 1, "100", 1), "length"),
        (lambda: Tube(10, 1, 100, 1, 0.6), "poisson"),
        (lambda: THIN.beta_squared("Yokota"), "theory"),
        (lambda: THIN.path_rises([]), "theory"),
        (lambda: THIN.moment(1), "curvature"),
        (lambda: THIN.ovalisation_between(100, 1.5), "position"),
        (lambda: THIN.mean_ovalisation(0), "spacing"),
        (lambda: required_thickness([50, 3]), "length_ratio"),
        (lambda: required_thickness(10), 'length_ratio.*theory="classical"'),
        (lambda: required_thickness(math.inf), "length_ratio"),
        (lambda: required_thickness(50, "true"), "theory"),
    ],
)
def test_bad_input_is_named(call, word):
    with pytest.raises(ValueError, match=word):
        call()


@pytest.mark.parametrize("radius", [1e-200, 1e200])
def test_sizes_that_would_overflow_are_named(radius):
    with pytest.raises(ValueError, match="radius"):
        Tube(radius, radius / 10, 1, 1)
