"""The dimensionless shear formulas against the paper's closed forms and against columns with dimensions."""

import numpy as np
import pytest

from stabilitybook.built_up import BuiltUpColumn
from stabilitybook.built_up.shear import reduction_at_limit, required_racking_area, shear_reduction

pytestmark = pytest.mark.filterwarnings("error")

ANGLES = np.array([20.0, 37, 45, 60, 75])
SIN, COS, TAN = (f(np.radians(ANGLES)) for f in (np.sin, np.cos, np.tan))


@pytest.mark.parametrize(
    ("lacing", "options", "term"),
    [
        pytest.param(1, {}, TAN**2 / 3, id="84"),
        pytest.param(5, {}, TAN**2 / 3, id="84, crosses"),
        pytest.param(2, {"bar_slenderness": 12, "chord_slenderness": 30}, 4 + np.pi**2 * 900 / (12 * 6400), id="86"),
        pytest.param(3, {"strut_ratio": 0.7}, TAN**2 / 3 + 0.7 / (3 * SIN * COS**2), id="87"),
        pytest.param(4, {"strut_ratio": 0.7}, TAN**2 / 3 + 0.7 / (6 * SIN * COS**2), id="89"),
        pytest.param(1, {"direction": "diagonal", "bar_slenderness": 50}, 4 / (50 * COS) ** 2, id="91"),
        pytest.param(1, {"shape": "triangle"}, 2 * TAN**2 / 9, id="96"),
        pytest.param(1, {"shape": "triangle", "direction": "diagonal"}, 2 * TAN**2 / 9, id="96, corner"),
        pytest.param(1, {"theory": "corrected"}, TAN**2 / 12, id="84 corrected"),
        pytest.param(1, {"theory": "corrected", "shape": "triangle"}, TAN**2 / 18, id="96 corrected"),
    ],
)
def test_the_load_with_the_lightest_lacing(lacing, options, term):
    assert reduction_at_limit(lacing, ANGLES, 80, **{"theory": "paper", **options}) == pytest.approx(1 / (1 + term))


@pytest.mark.parametrize("shape", ["square", "triangle"])
@pytest.mark.parametrize("lacing", range(1, 6))
def test_random_columns_with_dimensions(shape, lacing):
    length, width, angle, chord, bar, inertia = (
        np.random.default_rng(lacing).uniform([5e3, 200, 20, 500, 50, 1e4], [4e4, 900, 80, 4e3, 400, 1e6], (30, 6)).T
    )
    column = BuiltUpColumn(shape, lacing, length, width, angle, 2e5, chord, bar, bar, 3 * inertia, None, inertia)
    reduction = shear_reduction(
        lacing,
        angle,
        column.slenderness,
        bar / chord,
        bar_slenderness=width / np.sqrt(inertia / bar),
        chord_slenderness=column.panel_length / np.sqrt(3 * inertia / chord),
    )
    assert reduction == pytest.approx(column.critical_load(theory="classical") / column.euler_load(), rel=1e-12)


@pytest.mark.parametrize(("theory", "limit"), [("paper", 2 / 3), ("corrected", 1 / 6)])
@pytest.mark.parametrize("lacing", range(1, 6))
def test_the_racking_area_puts_a_column_at_the_limit(lacing, theory, limit):
    area = required_racking_area(lacing, ANGLES, 80, 60, theory=theory, strut_ratio=0.7)
    strut = area if lacing == 2 else 0.7 * area
    column = BuiltUpColumn(
        "square", lacing, 40, 1, ANGLES, 1, 1, area, strut, None, area / (60 * SIN) ** 2, strut / 60**2
    )
    assert column.flattening("diagonal", theory, chord_bending=False) == pytest.approx(limit)


def test_broadcasts_over_angle_and_slenderness():
    table = shear_reduction(1, ANGLES[:, None], [40, 80, 120], 0.1)
    assert table.shape == (5, 3)
    assert table[3, 1] == shear_reduction(1, 60, 80, 0.1)


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: shear_reduction(1, 90, 50, 0.1), "angle_deg"),
        (lambda: shear_reduction(6, 45, 50, 0.1), "lacing"),
        (lambda: shear_reduction(1, 45, 50, 0), "area_ratio"),
        (lambda: shear_reduction(2, 45, 50, 0.1), "bar_slenderness"),
        (lambda: shear_reduction(2, 45, 50, 0.1, bar_slenderness=10), "chord_slenderness"),
        (lambda: shear_reduction(1, [40, 50], [1, 2, 3], 0.1), "broadcast"),
        (lambda: reduction_at_limit(1, 45, 50, direction="corner"), "direction"),
        (lambda: reduction_at_limit(1, 45, 50, direction="diagonal"), "bar_slenderness"),
        (lambda: reduction_at_limit(1, 45, 50, shape="round"), "shape"),
    ],
)
def test_bad_input_is_named(call, word):
    with pytest.raises(ValueError, match=word):
        call()
