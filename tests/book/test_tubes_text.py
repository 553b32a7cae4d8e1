"""The numbers and claims in the prose of the chapter on tubes."""

import math

import numpy as np
import pytest

from pages import assert_quoted
from stabilitybook.built_up import Tube, required_thickness
from stabilitybook.figures.yokota import tubes

PAGE = "yokota/tubes"


def test_the_wall():
    opening = tubes.required_wall()
    frame = opening.update(**opening.defaults)
    assert (frame["paper"], frame["corrected"]) == ("rises", "falls")
    assert_quoted(PAGE, f"{1e3 * required_thickness(1e3):.2f} \\times")
    assert Tube(5, 1, 100, 1).beta_squared("paper") == pytest.approx(1.5 * 5**4, rel=0.01)
    assert Tube(7, 1, 100, 1).beta_squared() == Tube(7, 1, 100, 1).beta_squared("classical")
    assert Tube(6.8, 1, 100, 1).beta_squared() > Tube(6.8, 1, 100, 1).beta_squared("classical")
    assert round(6 * Tube(100, 4, 10e3, 1).flattening()) == 5


def test_doubling_the_curvature_stays_before_the_peak():
    figure = tubes.ovalisation()
    assert figure.defaults == {"strain": 0.7, "wall": 30}
    assert figure.update(1.4, 30)["zeta"] == pytest.approx(4 * figure.update(0.7, 30)["zeta"])
    assert figure.update(1.4, 30)["zeta"] < 2 / 9


def test_the_nodes():
    nodes = tubes.bamboo().update
    wide, close = nodes(12, 10), nodes(6, 10)
    assert_quoted(PAGE, f"= {wide['decay']:.2f}\\,r_0", f"1 - {2 * wide['decay']:.1f}/12 = {wide['mean']:.2f}")
    assert_quoted(
        PAGE, f"is {close['with shear']:.2f} and not {close['mean']:.2f}", f"is {wide['decay'] / 10**0.5:.3f}"
    )
    tube, z = Tube(5, 1, 100, 1), np.linspace(0, 5, 11)
    for reaches in (5, 6, 8, 20):
        mean = tube.mean_ovalisation(reaches * tube.decay_length, wall_shear=False)
        assert mean == pytest.approx(1 - 2 / reaches, abs=0.01)
    beside = tube.ovalisation_between(40 * tube.decay_length, z / 40, wall_shear=False)
    assert beside == pytest.approx(1 - np.exp(-z) * (np.cos(z) + np.sin(z)), abs=1e-9)


def test_the_read_outs_equal_closed_forms():
    assert tubes.ovalisation().update(1.0, 30)["zeta"] == pytest.approx(0.91 * 0.3**2)
    assert tubes.required_wall().update(100, 30)["b"] == pytest.approx(0.91 * 1.5 * (0.3 * math.pi) ** 2, rel=1e-3)
    assert tubes.bamboo().update(30, 5)["mean"] == pytest.approx(1 - 2 * 5**0.5 * (0.91 / 3) ** 0.25 / 30)
