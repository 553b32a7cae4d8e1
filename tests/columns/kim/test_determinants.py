"""The 4n × 4n determinant and Zimmermann's composition, against the solver and the paper's formulas."""

import json
import math
from pathlib import Path

import numpy as np
import pytest

from stabilitybook.columns import END_CASES, Column, Panel, kim

CASES = json.loads((Path(__file__).parents[2] / "reference/columns.json").read_text(encoding="utf-8"))["cases"]
EULER = Column([Panel(1, 1, 1)])


def random_column(seed):
    rng = np.random.default_rng(seed)
    n = rng.integers(2, 7)
    loads = [rng.uniform(1, 2), *rng.uniform(-0.6, 1, n - 1)]
    panels = [Panel(*rng.uniform(0.5, 2, 2), load, rng.choice([0, 0, 0.4, -0.1])) for load in loads]
    top, bottom = rng.choice(["pinned", "fixed", "guided", "free"], 2)
    return Column(
        panels,
        str(top),
        str(bottom),
        supports=[i for i in range(1, n) if rng.random() < 0.5],
        lateral_springs={int(i): rng.uniform(0.1, 9) for i in rng.choice(n + 1, 2, replace=False)},
        rotational_springs={int(i): rng.uniform(0.1, 9) for i in rng.choice(n + 1, 2)},
    )


def equal_spans(n, case=1):
    return Column([Panel(1, 1, 1)] + [Panel(1, 1)] * (n - 1), *END_CASES[case], supports=range(1, n))


@pytest.mark.parametrize("seed", range(16))
@pytest.mark.filterwarnings("ignore:.* does nothing")
def test_both_determinants_have_the_solvers_roots_and_no_others(seed):
    column = random_column(seed)
    exact = column.load_factors(4)
    trials = np.append(0, (exact[1:] + exact[:-1]) / 2)
    trials = np.interp(np.linspace(0, 3, 31), range(4), trials)
    for determinant in kim.determinant, kim.composed_determinant:
        roots = kim.scan_roots(lambda f, d=determinant: d(column, f), trials)
        assert roots == pytest.approx(exact[:3], rel=1e-9)
    assert kim.composed_determinant(column, trials) == pytest.approx(kim.determinant(column, trials), rel=1e-7)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
@pytest.mark.filterwarnings("ignore:.* does nothing")
def test_reference_columns(case):
    column = Column(
        list(map(Panel, case["l"], case["EI"], case["P"], case["w"])),
        case["top"],
        case["bottom"],
        case["supports"],
        dict(enumerate(case["k_lat"])),
        dict(enumerate(case["k_rot"])),
    )
    first, second, _ = case["load_factors"]
    below, above = kim.determinant(column, first * np.array([1 - 1e-7, 1 + 1e-7]))
    assert below > 0
    assert (above > 0) == (first == second)


@pytest.mark.filterwarnings("ignore:.* does nothing")
def test_the_matrix_is_4n_by_4n_and_its_null_vector_is_the_mode():
    column = random_column(3)
    mode, n = column.modes(1)[0], len(column.panels)
    matrix = kim.condition_matrix(column, mode.load_factor)
    assert matrix.shape == (4 * n, 4 * n)
    slopes = np.linalg.svd(matrix)[2][-1][1::4]
    expected = mode.slope(column.nodes[:-1])
    assert slopes * (slopes @ expected) / (slopes @ slopes) == pytest.approx(expected, abs=1e-8)


def test_a_scan_steps_over_a_double_root():
    column = Column([Panel(0.5, 1, 1), Panel(0.5, 1)], lateral_springs={1: 16 * math.pi**2})
    assert kim.scan_roots(lambda f: kim.determinant(column, f), range(101)) == pytest.approx([94.44], abs=0.005)
    assert column.load_factors(2) == pytest.approx(4 * math.pi**2)


@pytest.mark.parametrize("root", [2e-9, 0, -3e-30, 700])
def test_a_scan_refines_a_root_however_wide_its_bracket(root):
    assert kim.scan_roots(lambda x: np.cbrt(x - root), [-1, 1e3]) == pytest.approx([root], rel=1e-9, abs=1e-70)


def test_single_spans_are_equations_46_to_50():
    u = np.array([0.2, 0.23, 1.3, 5.9])
    F, G = u * np.cos(u) - np.sin(u), 1 - np.cos(u) - u / 2 * np.sin(u)
    paper = np.array([[np.sin(u), -F / u**2], [-F / u**2, 2 * G / u**3]])
    assert kim.span_determinants(u**2) * u == pytest.approx(paper, rel=1e-10)


def test_four_spans_give_the_corrected_equation_58():
    l, EI, loads = np.array([[1.1, 0.8, 1.4, 0.9], [0.7, 1.3, 2.1, 1.6], [1, 0.4, -0.3, 0.8]])
    column = Column(list(map(Panel, l, EI, loads)), supports=[1, 2, 3])

    def paper(factor):
        m = np.sqrt(factor * np.cumsum(loads) / EI)
        u = m * l
        T = np.tan(u)
        A, B, R = u - T, 2 * (1 / np.cos(u) - 1) - u * T, (EI * m)[:-1] / (EI * m)[1:]
        a_left, b_left = (
            u[1] * T[1] * A[0] + R[0] * u[0] * T[0] * A[1],
            A[0] * A[1] + R[0] * u[0] * T[0] * B[1],
        )
        a_right, b_right = (
            u[3] * T[3] * A[2] + R[2] * u[2] * T[2] * A[3],
            R[2] * A[2] * A[3] + u[3] * T[3] * B[2],
        )
        K1, K2 = (
            np.prod(EI ** [1, 1, 1, 2] / m ** [2, 2, 2, 1]),
            np.prod(EI ** [1, 2, 0, 2] / m ** [2, 1, 3, 1]),
        )
        return -np.cos(u).prod() * (K1 * b_left * a_right + K2 * a_left * b_right) / m.prod()

    ratios = [paper(factor) / kim.composed_determinant(column, factor) for factor in (0.7, 3.1, 8.3, 19.0)]
    assert ratios == pytest.approx([ratios[0]] * 4, rel=1e-9)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.filterwarnings("ignore:.* does nothing")
def test_composition_finds_the_lowest_root_of_random_spans(seed):
    rng = np.random.default_rng(seed)
    n = int(rng.integers(1, 15))
    forces = np.append(1, rng.choice([-30, 0, 0.5, 1, 2], n - 1))
    column = Column(
        list(map(Panel, rng.uniform(0.5, 2, n), rng.uniform(0.2, 5, n), np.diff(forces, prepend=0))),
        *END_CASES[rng.choice([1, 3, 4, 5])],
        supports=range(1, n),
        rotational_springs={int(rng.integers(n + 1)): 2.0},
    )
    assert kim.composed_load_factor(column) == pytest.approx(column.load_factors()[0], rel=1e-10)


@pytest.mark.parametrize(("n", "case"), [(1, 3), (2, 1), (12, 1), (12, 4), (500, 3)])
def test_composition_of_equal_spans_with_crowded_roots(n, case):
    root = math.sqrt(kim.composed_load_factor(equal_spans(n, case)))
    assert root == pytest.approx(kim.equal_spans_root(n, case), rel=1e-10)


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: kim.determinant("column", 1), "column"),
        (lambda: kim.determinant(EULER, math.nan), "factor"),
        (lambda: kim.determinant(EULER, -1e4), "tension"),
        (lambda: kim.determinant(Column([Panel(1, 1, 1, 1)]), 1e12), "factor"),
        (lambda: kim.determinant(equal_spans(201), 1), "200 panels"),
        (lambda: kim.composed_determinant(equal_spans(500), 9.8), "floating-point"),
        (lambda: kim.composed_load_factor(Column([Panel(1, 1, 1)] * 2)), "support"),
        (lambda: kim.composed_load_factor(Column([Panel(1, 1, 1, 1)])), "distributed"),
        (
            lambda: kim.composed_load_factor(Column([Panel(1, 1, 1), Panel(1, 1, -1e5)], supports=[1])),
            "column.*tension",
        ),
        (lambda: kim.determinant(EULER, 1e300), "factor"),
        (lambda: kim.composed_determinant(EULER, 1e20), "factor"),
        (lambda: kim.span_determinants(math.inf), "z"),
        (lambda: kim.span_determinants(1e300), "z"),
        (lambda: kim.heavy_equation(500, nu=1e-20), "nu"),
        (lambda: kim.two_panel_equation(1e-300, 1, 1), "x"),
        (lambda: kim.mu_from_root(1e300, 1, 1), "x"),
        (lambda: kim.two_panel_estimate(1, 1, length_ratio=1e300), "length_ratio"),
        (lambda: kim.scan_roots(math.sin, [1, 4]), "function must accept an array"),
        (lambda: kim.scan_roots(np.sin, [2, 1]), "trials"),
        (lambda: kim.scan_roots(3, [1, 2]), "function"),
        (lambda: kim.scan_roots(lambda x: x * math.nan, [1, 2]), "function"),
    ],
)
def test_refusals(call, name):
    with pytest.raises(ValueError, match=name):
        call()
