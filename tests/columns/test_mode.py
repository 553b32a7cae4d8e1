"""Buckled shapes."""

import math
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose

from columns import exact
from columns.samples import random_column
from stabilitybook.columns import Column, Panel

S = np.linspace(0, 1, 101)


def test_euler_modes_are_sines_that_start_upwards():
    for n, mode in enumerate(Column([Panel(0.74, 5, 1), Panel(1.26, 5)]).modes(30), 1):
        assert_allclose(mode.deflection(2 * S), np.sin(n * np.pi * S), atol=1e-10)
        assert_allclose(mode.slope(2 * S), n * np.pi / 2 * np.cos(n * np.pi * S), atol=1e-8)


def test_cantilever_and_array_shapes():
    mode = Column([Panel(1, 1, 1)], "free", "fixed").modes()[0]
    assert_allclose(mode.deflection(S), 1 - np.sin(np.pi * S / 2), atol=1e-11)
    assert isinstance(mode.deflection(0), float)
    assert mode.deflection([[0, 1]]).shape == (1, 2)
    assert mode.deflection([]).shape == (0,)


@pytest.mark.parametrize("length", [1e-3, 1e-4, 1e-5, 1e-6])
def test_at_a_node_the_moment_is_the_one_just_below(length):
    (mode,) = Column([Panel(length, 1, 1), Panel(1, 1)], rotational_springs={1: 5}).modes()
    above, at, below = mode.moment(length * np.array([1 - 1e-6, 1, 1 + 1e-6]))
    assert at == pytest.approx(below)
    assert abs(at - above) == pytest.approx(5 * abs(mode.slope(length)))


def test_a_double_root_gives_the_symmetric_and_the_antisymmetric_mode():
    column = Column([Panel(0.5, 1, 1), Panel(0.5, 1)], lateral_springs={1: 16 * math.pi**2})
    symmetric, antisymmetric = column.modes(2)
    half = np.minimum(S, 1 - S)
    assert_allclose(symmetric.deflection(S), 2 * half + np.sin(2 * np.pi * half) / np.pi, atol=1e-8)
    assert_allclose(antisymmetric.deflection(S), np.sin(2 * np.pi * S), atol=1e-8)
    assert_allclose(column.modes(1)[0].deflection(S), symmetric.deflection(S), atol=1e-8)


@pytest.mark.filterwarnings("ignore:.* does nothing")
def test_modes_of_a_fourfold_root_are_independent():
    panels = [Panel(0.25, 1, float(i == 0)) for i in range(4)]
    column = Column(panels, "fixed", "fixed", [1, 2, 3], rotational_springs=dict.fromkeys(range(5), 1e30))
    peaks = np.array([mode.deflection([0.125, 0.375, 0.625, 0.875]) for mode in column.modes(4)])
    products = peaks @ peaks.T
    assert_allclose(products, np.diag(np.diag(products)), atol=1e-7)
    assert (np.diag(products) > 0.999).all()


def test_small_columns_do_not_pay_for_importing_scipy():
    script = (
        "import sys; from stabilitybook.columns import *; "
        "chord = TopChord([1, 1], 1, 1); column = chord.column(chord.mode_switches(50)[0]); "
        "column.modes(2); inelastic_load_factor(column, 1, Steel(10)); print('scipy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"


def test_five_hundred_spans():
    column = Column([Panel(1, 1, float(i == 0)) for i in range(500)], supports=range(1, 500))
    s = np.linspace(0, 500, 2001)
    assert_allclose(column.modes()[0].deflection(s), np.sin(np.pi * s), atol=1e-7)


TAUT = Column([Panel(1, 1, 1), Panel(1, 1, -400)], "free", "fixed")
HARD = [random_column(seed, *ranges) for seed in (1, 2, 3, 4, 6) for ranges in ((0.5, 1, 1.5), (3, 4, 8))]


@pytest.mark.parametrize("column", [TAUT, *HARD])
def test_modes_against_120_digits(column):
    mode = column.modes(2)[1]
    s, y, slope = exact.mode(column, mode.load_factor)
    expected = np.concatenate([y, np.multiply(slope, column.length)])
    found = np.concatenate([mode.deflection(s), mode.slope(s) * column.length])
    i = np.abs(found).argmax()
    assert_allclose(found / found[i], expected / expected[i], atol=1e-7)


@pytest.mark.parametrize("seed", range(30))
def test_the_peak_is_plus_one(seed):
    column = random_column(seed)
    for mode in column.modes(2):
        y = mode.deflection(np.linspace(0, column.length, 4001))
        assert 0.999 < y.max() <= 1 + 1e-10
        assert y.min() >= -1 - 1e-10
