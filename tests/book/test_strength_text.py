"""The numbers in the prose of "Why a critical load is not a strength", and Shanley's model."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from pages import assert_quoted
from stabilitybook.columns import Elastica, RigidBar, Steel
from stabilitybook.figures.foundations import strength
from stabilitybook.figures.foundations._shanley import reduced_load, shanley_load

PAGE = "foundations/strength"


def test_the_numbers():
    bowed = strength.bowed_column().update
    edge = bowed(90, 1, 125)["edge"]
    assert bowed(100, 1, 50)["growth"] < 2
    assert bowed(100, 1, 50)["edge"] == pytest.approx(355)
    assert 0.37 < Elastica(brentq(lambda angle: Elastica(angle).load - 1.5, 60, 120)).deflection < 0.4
    meet = brentq(lambda angle: Elastica(angle).shortening - 1, 90, 170)
    corner = strength.column_curve().update(math.pi * math.sqrt(210e3 / 355), 1, 1)
    lost = [100 * (1 - RigidBar("lateral", tilt).peak_load()) for tilt in (1, 0.1)]
    assert_quoted(
        PAGE,
        f"deflection is {Elastica(20).deflection:.2f} of the length",
        f"only {100 * (Elastica(20).load - 1):.1f}%",
        f"at {Elastica(meet).load:.2f} times",
        f"{edge:.0f} MPa, or {edge / 3.55:.0f}%",
        f"costs {corner['lost']:.0f}% there",
        f"One degree costs {lost[0]:.0f}%",
        f"still costs {lost[1]:.1f}%",
        f"which is {lost[0] / lost[1]:.1f}",
        f"build {10**1.5:.0f} times",
    )


@pytest.mark.parametrize("fading", [False, True])
@pytest.mark.parametrize("tau", [0.3, 0.5, 0.8])
def test_shanleys_path_against_the_flanges_strained_step_by_step(tau, fading):
    start = brentq(lambda stress: Steel(1).tau(stress) - tau, 0.5, 1)

    def rates(sway, stresses):
        """From equilibrium, σ₁ − σ₂ = 2 (δ/h)(σ₁ + σ₂), and the kink of the cell."""
        softness = 1 / (Steel(1).tau(stresses[0]) if fading else tau)
        return np.linalg.solve([[1 - 2 * sway, -1 - 2 * sway], [softness, -1]], [2 * sum(stresses), 4 * start / tau])

    sways = np.linspace(0, 0.1, 11)
    concave, convex = solve_ivp(rates, (0, 0.1), [start, start], t_eval=sways, rtol=1e-9, atol=1e-12).y
    loads = [shanley_load(sway, tau, fading) for sway in sways]
    assert loads == pytest.approx((concave + convex) / (2 * start), rel=1e-6)
    assert (np.diff(convex) < 0).all()  # as assumed, it unloads from the start
    assert 1 < max(loads) < reduced_load(tau, fading)


def test_shanleys_numbers():
    constant, fading = (strength.shanley().update(0.1, 0.5, modulus) for modulus in ("constant", "fading"))
    assert shanley_load(1e9, 0.5) == pytest.approx(constant["reduced"])
    assert_quoted(
        PAGE, f"P_r = {constant['reduced']:.2f}", f"drops to ${fading['reduced']:.3f}", f"only ${fading['most']:.2f}"
    )
