"""Plates and tube walls, against closed forms and against solutions that share none of their algebra."""

import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar

from built_up.walls import plate_load, tube_stress
from stabilitybook.built_up import (
    effective_width,
    interaction_stress,
    plate_coefficient,
    plate_path,
    plate_stress,
    shell_knockdown,
    shell_stress,
)

pytestmark = pytest.mark.filterwarnings("error")


def test_a_plate_takes_the_best_number_of_half_waves():
    aspect = np.random.default_rng(1).uniform(0.1, 12, 200)
    assert plate_coefficient(aspect) == pytest.approx(np.min([plate_coefficient(aspect, n) for n in range(1, 15)], 0))
    assert plate_coefficient([1, 2, 7, 2**0.5]) == pytest.approx([4, 4, 4, 4.5])


def test_a_very_wide_plate_is_eulers_strut_with_the_plates_stiffness():
    length, width, t = 100, 1e6, 2
    euler = np.pi**2 * 7e4 / (1 - 0.33**2) * t**2 / 12 / length**2
    assert plate_stress(width / t, 7e4, plate_coefficient(length / width), 0.33) == pytest.approx(euler)


@pytest.mark.parametrize(("nu", "least", "most"), [(0.3, 1, 1.02), (0, 0.98, 1.045), (0.5, 0.96, 1.045)])
@pytest.mark.parametrize("aspect", [1, 1.5, 2, 5, 20])
def test_a_free_edge_is_close_to_the_exact_solution_of_the_plate_equation(aspect, nu, least, most):
    wave = np.pi / aspect

    def free_edge(k):  # w = A sinh(px) + B sin(qx), with no moment and no Kirchhoff shear at x = 1
        p, q = (np.sqrt(wave * np.pi * k**0.5 + sign * wave**2) for sign in (1, -1))
        return q * (p**2 - nu * wave**2) ** 2 * np.tanh(p) * np.cos(q) - p * (q**2 + nu * wave**2) ** 2 * np.sin(q)

    estimate = plate_coefficient(aspect, free_edge=True, poisson=nu)
    assert least < estimate / brentq(free_edge, 0.9 * estimate, 1.1 * estimate) < most


def test_a_flat_plate_keeps_half_its_stiffness():
    stress, depth = plate_path([0, 0.5, 1, 2, 4])
    assert stress == pytest.approx([0, 0.5, 1, 1.5, 2.5])
    assert depth == pytest.approx(np.sqrt(np.array([0, 0, 0, 0.5, 1.5]) * 8 / (3 * 0.91)), abs=1e-7)


@pytest.mark.parametrize(("shortening", "start"), [(0.5, 0.1), (1, 0.3), (3, 0), (4, 0.5)])
def test_the_path_makes_the_energy_of_the_strips_least(shortening, start):
    """E = t = 1. The slack of each strip is summed on a grid."""
    width, critical = 50, plate_stress(50, 1)
    slack = (np.pi / width * np.sin(np.pi * (np.arange(40) + 0.5) / 40)) ** 2 / 4

    def along(w):
        return shortening * critical - slack * (w**2 - start**2)

    def energy(w):
        bending = (2 * np.pi**2 / width**2 * (w - start)) ** 2 / (8 * 12 * 0.91)
        return (np.mean(along(w) ** 2) / 2 + np.var(along(w)) / 2 + bending) / critical**2

    w = minimize_scalar(energy, bounds=(0, 5), method="bounded", options={"xatol": 1e-9}).x
    assert plate_path(shortening, start) == pytest.approx((along(w).mean() / critical, w), rel=1e-6)


def test_winters_width_is_whole_for_stocky_plates_and_tends_to_karmans():
    assert effective_width([0.01, 0.3, 0.673, 1]) == pytest.approx([1, 1, 1, 0.78])
    assert effective_width(0.68) < 1
    assert 1e4 * effective_width(1e4) == pytest.approx(1, abs=1e-4)


def test_a_tubes_wall_is_a_strut_on_a_bed():
    radius, t, E, nu = 300, 2, 7e4, 0.33
    waves = np.geomspace(0.01, 1, 20001)
    force = E * t**3 / (12 * (1 - nu**2)) * waves**2 + E * t / radius**2 / waves**2
    assert shell_stress(radius / t, E, poisson=nu) == pytest.approx(force.min() / t, rel=1e-6)


def test_ripples_follow_koiters_equation_and_the_knockdown_its_curve():
    depth = np.array([1e-4, 0.01, 0.1, 0.5])
    share = shell_stress(100, 1, depth) / shell_stress(100, 1)
    assert (share < 1).all()
    assert (1 - share) ** 2 == pytest.approx(1.5 * 2.73**0.5 * depth * share)
    assert shell_knockdown([256, 1024]) == pytest.approx(0.099 + 0.901 * np.exp([-1, -2]))


@pytest.mark.parametrize("euler", [0.5, 1, 1.5, 3])
def test_a_column_bows_at_eulers_stress_with_the_slope_of_the_plates_path(euler):
    strain = np.linspace(0, 5, 5001)
    stress = plate_path(strain, 0.1, theory="classical")[0]
    expected = np.interp(0, stress - euler * np.gradient(stress, strain), stress)
    assert interaction_stress(euler, 1, 0.1, theory="classical") == pytest.approx(expected, rel=1e-5)
    assert interaction_stress(euler, 1, 1e-10) == pytest.approx(interaction_stress(euler, 1), rel=1e-4)


@pytest.mark.parametrize("seed", range(12))
def test_random_buckled_plates_against_many_shapes(seed):
    rng = np.random.default_rng(seed)
    strain, start = 10 ** rng.uniform(0.05, 1.2), rng.choice([0, 0.1, 0.5, 1])
    assert 0.7 < plate_path(strain, start)[0] / plate_load(strain, straight_edges=True, start=start) < 1.05
    stress, more = (plate_load(e, straight_edges=False, start=start) for e in (strain, 1.01 * strain))
    tangent = (more - stress) / (0.01 * strain)
    assert 0.9 < interaction_stress(stress / tangent, 1, start) / stress < 1.02


def test_a_plate_far_past_buckling_may_shorten_its_waves():
    least = min(plate_load(10, straight_edges=True, half_wave=wave) for wave in (0.5, 0.6, 0.7))
    assert plate_path(10)[0] == pytest.approx(least, rel=0.05)


@pytest.mark.parametrize("ratio", [5, 10, 20, 40])
def test_stocky_walls_against_mindlins_plate_and_the_elastic_solid(ratio):
    waves = np.linspace(0.8, 2, 200) ** 2
    mindlin = (waves + 1) ** 2 / waves / (1 + np.pi**2 * (waves + 1) / (3.5 * ratio**2))
    assert 0.85 < plate_stress(ratio, 1) / plate_stress(ratio, 1, mindlin.min(), theory="classical") < 1.03
    assert shell_stress(ratio, 1) == pytest.approx(tube_stress(1 / ratio, 1.7 / ratio**0.5, 0.3), rel=0.05)


def test_a_short_plate_lies_between_a_long_one_and_a_strut():
    assert effective_width(1.2, aspect=[0.3, 0.7, 1, 9]) == pytest.approx([0.54, 0.68, 0.68, 0.68], abs=0.005)
    slenderness = np.array([0.1, 0.5, 1, 3])
    share = effective_width(slenderness, aspect=1e-6)  # Perry's equation
    assert (1 - share) * (1 - share * slenderness**2) == pytest.approx(0.21 * (slenderness - 0.2).clip(0) * share)


@pytest.mark.parametrize(
    ("function", "given", "name"),
    [
        (plate_stress, (0.02, 1), "width_ratio"),
        (shell_stress, (100, 1, 1), "imperfection.*shell_knockdown"),
        (shell_knockdown, (2000,), "radius_ratio"),
    ],
)
def test_outside_its_range_a_formula_is_had_only_by_name(function, given, name):
    with pytest.raises(ValueError, match=f'{name}.*theory="classical"'):
        function(*given)
    assert function(*given, theory="classical") > 0
