"""Linear buckling against closed forms, reference data and `Column`; properties; refusals; drawings."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from matplotlib.figure import Figure
from scipy.optimize import brentq

from frames.samples import chain, portal, random_frame, roorda, strut, two_bars
from stabilitybook import StabilityWarning
from stabilitybook.columns import Column, Panel
from stabilitybook.frames import Member, PlaneFrame

CASES = json.loads((Path(__file__).parents[1] / "reference/real-frames.json").read_text())["frames"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_reference_frames(case):
    frame = PlaneFrame(case["nodes"], case["members"], case["supports"], case["loads"])
    assert frame.load_factors()[0] == pytest.approx(case["load_factor"], rel=1e-4)
    if "limit_factor" in case:
        assert frame.limit_factor() == pytest.approx(case["limit_factor"], rel=1e-4)


def test_closed_forms():
    assert strut().load_factors(20) == pytest.approx((np.pi * np.arange(1, 21)) ** 2, rel=1e-4)
    for frame, equation, low, high in (
        (portal(EA=1e20), lambda x: np.tan(x) + x / 6, 2, 3),
        (portal("pinned", EA=1e12), lambda x: x * np.tan(x) - 6, 1, 1.5),
        (roorda(0), lambda x: np.tan(x) - 3 * x / (3 + x * x), 3.2, 4.4),
    ):
        assert frame.load_factors()[0] == pytest.approx(brentq(equation, low, high) ** 2, rel=1e-4)


def test_leaning_column():
    members = [Member(0, 1, 1, 1e12), Member(1, 2, 1, 1e12, pinned="both"), Member(2, 3, 1, 1e12, pinned="both")]
    frame = replace(portal(), members=members)
    assert frame.load_factors()[0] == pytest.approx(brentq(lambda x: np.tan(x) - 2 * x, 1, 1.5) ** 2, rel=1e-4)


def test_a_double_root_has_two_modes():
    frame = two_bars(0.1, EI=1e-5)
    first, second = frame.modes(2)
    euler = np.pi**2 * 1e-5 / 1.01 / frame.axial_forces()
    assert [first.load_factor, second.load_factor] == pytest.approx(euler, rel=1e-4)
    assert abs(np.linalg.det([(mode.shape(1) - mode.shape(0))[:, 10, 1] for mode in (first, second)])) > 0.5


@pytest.mark.parametrize("pull", [0, 3, 1e4])
def test_against_column_with_a_spring_and_tension(pull):
    column = Column([Panel(2, 3, load=-pull), Panel(1, 3, load=pull + 1)], "fixed", "fixed", lateral_springs={1: 9})
    supports, loads = {0: ("x", "rotation"), 2: "fixed"}, {0: (0, pull), 1: (0, -pull - 1)}
    frame = chain([(0, 3), (0, 1), (0, 0)], supports, loads, EI=3, springs={1: (9, 0)})
    assert frame.load_factors(5) == pytest.approx(column.load_factors(5), rel=1e-4)


def test_a_thousand_members():
    frame = chain([(0.6 * s, 0.8 * s) for s in np.linspace(0, 1, 1001)], {0: "fixed"}, {1000: (-0.6, -0.8)})
    assert frame.load_factors()[0] == pytest.approx(np.pi**2 / 4, rel=1e-4)


@pytest.mark.parametrize("seed", range(8))
def test_rotation_units_and_numbering_change_nothing(seed):
    frame, rng = random_frame(seed), np.random.default_rng(seed)
    angle, (L, F), new = rng.uniform(0, 6), 10 ** rng.uniform(-6, 6, 2), rng.permutation(len(frame.nodes))
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    other = PlaneFrame(
        (np.array(frame.nodes) @ turn * L)[np.argsort(new)],
        [Member(new[m.start], new[m.end], m.EI * F * L**2, m.EA * F, pinned=m.pinned) for m in frame.members[::-1]],
        {new[i]: held for i, held in frame.supports.items()},
        {new[i]: (*(load[:2] @ turn * F), load[2] * F * L) for i, load in frame.loads.items()},
        springs={new[i]: (k[0] * F / L, k[1] * F / L, k[2] * F * L) for i, k in frame.springs.items()},
    )
    assert other.load_factors(4) == pytest.approx(frame.load_factors(4), rel=1e-6)


def test_faulty_frames_are_named():
    for change, words in (
        ({"supports": {0: "roller", 3: "roller"}}, "mechanism"),
        ({"members": [Member(i, i + 1, 1, 1e6, pinned="both") for i in range(3)]}, "mechanism"),
        ({"nodes": [*portal().nodes, (5, 5)]}, "node 4 belongs to none"),
        ({"nodes": [(0, 0), (0, 1), (0, 1), (1, 0)]}, "same place"),
        ({"loads": {1: (0, 1), 2: (0, 1)}}, "no member in compression"),
    ):
        with pytest.raises(ValueError, match=words):
            replace(portal(), **change).load_factors()
    with pytest.warns(StabilityWarning, match="does nothing"):
        replace(portal(), springs={0: (1, 0)})


def test_plots_draw_the_frame_its_mode_and_its_path():
    frame = two_bars(0.1)
    path, (mode,) = frame.path(), frame.modes()
    drawn = [item.plot(Figure().subplots()).lines for item in (frame, mode, path)]
    assert np.nanmax(drawn[0][0].get_xydata(), axis=0) == pytest.approx([2, 0.1])
    assert np.nanmin(drawn[1][-1].get_xydata(), axis=0) == pytest.approx(mode.shape().min(axis=(0, 1)), abs=1e-3)
    assert drawn[2][-1].get_ydata() == pytest.approx([path.limit_factor])
