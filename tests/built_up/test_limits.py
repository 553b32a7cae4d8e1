"""The defaults answer for the column as described: against a frame that has every bar in it, and without warnings."""

import math
from dataclasses import replace

import numpy as np
import pytest

from built_up.every_bar import KINDS, EveryBar, random_column
from stabilitybook import StabilityWarning
from stabilitybook.built_up import (
    BuiltUpColumn,
    EurocodeColumn,
    buckling_stress,
    frame_buckling,
    required_area,
    shear_reduction,
    warren_stability_limit,
)

pytestmark = pytest.mark.filterwarnings("error")
EVERY_KIND = pytest.mark.parametrize(("shape", "lacing"), KINDS)


def mast(panels=42, lacing=1, shape="square", **changes):
    angle = math.degrees(math.atan(panels * 500 / 12e3))
    return replace(BuiltUpColumn(shape, lacing, 12e3, 500, angle, 210e3, 900, 200, 200, 4e5, 2e4, 2e4), **changes)


@EVERY_KIND
def test_the_critical_load_of_random_columns(shape, lacing):
    rng = np.random.default_rng(KINDS.index((shape, lacing)))
    for _ in range(5):
        column = random_column(rng, shape, lacing)
        true, frame, loads = EveryBar(column).load(), frame_buckling(column), column.buckling_loads()
        assert frame.load == pytest.approx(true, rel=0.025)
        assert 0.97 < column.critical_load() / true < 1.025
        assert loads[frame.kind] == pytest.approx(frame.load, rel=1e-5)
        assert min(loads.values()) < 1.025 * true
        if shape != "triangle" and column.length > 3 * column.panel_length:
            assert EurocodeColumn(column).critical_load() < 1.025 * true
        # What is not described is taken not to buckle, and gives no help.
        if lacing != 2 and frame.kind not in ("diagonal", "racking"):
            assert replace(column, diagonal_inertia=None, strut_inertia=None).critical_load() < 1.05 * true
        if lacing != 2 and frame.kind not in ("diagonal", "chord"):
            assert replace(column, chord_inertia=None).critical_load() < 1.05 * true


@EVERY_KIND
def test_beta_squared_of_random_columns(shape, lacing):
    rng = np.random.default_rng(KINDS.index((shape, lacing)))
    for _ in range(3):
        column = random_column(rng, shape, lacing, panels=(24, 24))
        # Rigid joints and held ends stiffen N lacing and a battened triangle, which the formula ignores.
        least = 0.6 if lacing == "N" or (shape, lacing) == ("triangle", 2) else 0.95
        assert least < EveryBar(column, 1).beta_squared(0) / column.beta_squared() < 1.035


@pytest.mark.parametrize("lacing", [1, 2, 3, 4, 5, "N"])
def test_beta_squared_of_a_long_square_towards_a_corner(lacing):
    column = mast(lacing=lacing, length=40e3, angle_deg=45, strut_inertia=5e5 if lacing == 2 else 2e4)
    assert column.beta_squared("diagonal") == pytest.approx(EveryBar(column, 1).beta_squared(45), rel=0.03)


def test_a_mast_whose_chords_are_slender():
    column = BuiltUpColumn("square", 1, 1e4, 500, 45, 210e3, 900, 200, None, 3e5, 2e4)
    assert [column.critical_load(), column.critical_load(theory="classical")] == pytest.approx([2.99e6, 4.03e6], 2e-3)
    assert [column.beta_squared(), column.beta_squared(theory="classical")] == pytest.approx([11.5e6, 3.18e6], 2e-3)
    assert column.flattening() == pytest.approx(column.beta_squared() * (math.pi / 1e4) ** 2)
    longer = replace(column, length=20e3)
    assert (longer.path_rises(), longer.path_rises(theory="classical")) == (False, True)


def test_the_frame_lets_a_diagonal_buckle():
    column = BuiltUpColumn("square", 4, 8000, 500, 45, 210e3, 1500, 200, 200, 1e6, 1000, 3e4)
    frame = frame_buckling(column)
    assert [frame.load, frame_buckling(column, theory="classical").load] == pytest.approx([1.37e6, 10.46e6], 2e-3)
    assert np.linalg.norm(frame.bar_mode, axis=1).max() == pytest.approx(1)
    assert abs(frame.mode).max() < 0.05


@pytest.mark.parametrize(
    ("column", "kind"),
    [
        (mast(), "bending"),
        (mast(12, diagonal_inertia=3e3), "chord"),
        (mast(12, shape="triangle"), "chord"),
        (mast(24, 4, diagonal_inertia=300), "diagonal"),
        (mast(diagonal_area=160, diagonal_inertia=213, chord_inertia=164e3), "racking"),
        (mast(48, 5, "triangle", diagonal_area=1.5, diagonal_inertia=60, chord_inertia=1e5), "twisting"),
        (mast(6, 2, "two-chord", strut_inertia=1e8, strut_area=3e3, chord_inertia=2e4), "bending"),
    ],
)
def test_each_mode_is_named(column, kind):
    loads = column.buckling_loads()
    del loads["smeared"]
    assert min(loads, key=loads.get) == frame_buckling(column).kind == kind
    assert loads[kind] == pytest.approx(EveryBar(column).load(), rel=0.02)


@pytest.mark.parametrize("shape", ["square", "two-chord"])
def test_bars_with_no_inertia_are_pinned(shape):
    column = mast(12, shape=shape, diagonal_inertia=None)
    chords = column.area / 900 * math.pi**2 * 210e3 * 4e5 / 2000**2
    assert 1 < column.critical_load() / chords < 1.02  # the ends, and the ties that keep a square square, add a little


@pytest.mark.parametrize(("shape", "lacing"), [("two-chord", 3), ("two-chord", 4), ("two-chord", "N"), ("triangle", 4)])
def test_a_strut_of_almost_no_inertia_is_as_good_as_pinned(shape, lacing):
    """Struts are pulled, so they cannot buckle. Their factors under the reversed load must not hide the column's."""
    column = mast(6, lacing, shape, length=3e3, angle_deg=45, strut_inertia=None)
    loads = replace(column, strut_inertia=[1e-2, 1e-4]).critical_load()
    assert loads == pytest.approx(column.critical_load(), rel=0.02)
    with pytest.raises(ValueError, match="strut_inertia is too small.*leave it out"):
        replace(column, strut_inertia=1e-12).critical_load()


def test_taut_struts_against_every_bar():
    column = mast(6, 4, "two-chord", length=3e3, angle_deg=45, strut_inertia=10)
    assert frame_buckling(column).load == pytest.approx(EveryBar(column, 16).load(), rel=0.01)


def test_ordinary_masts_keep_engesser_s_load():
    for column in (mast(), mast(diagonal_inertia=None), mast(chord_inertia=None), mast(angle_deg=60)):
        assert column.critical_load() == column.critical_load(theory="classical")


def test_any_number_of_panels():
    lengths = 500 * np.array([1, 1.5, 2, 11, 11.3, 11.7, 12])
    loads = mast(24, 2, length=lengths).critical_load()
    assert loads.tolist() == [mast(24, 2, length=length).critical_load() for length in lengths]
    assert (np.diff(loads) < 0).all()
    long = mast(24, shape="two-chord", length=500e3, chord_inertia=[4e5, 100], diagonal_inertia=None)
    assert long.critical_load() == pytest.approx([long.euler_load(), 2 * math.pi**2 * 210e3 * 100 / 1e6], rel=0.01)


def test_one_division_is_not_kept_where_a_chord_needs_two():
    column = mast(8, 3)
    assert frame_buckling(column, divisions=1).load == frame_buckling(column).load
    assert frame_buckling(column, divisions=1, theory="classical").load > 1.2 * frame_buckling(column).load


def test_the_path_does_not_rise_if_shear_lowers_its_limit_or_a_chord_buckles_first():
    steep = mast(angle_deg=80, chord_inertia=None)
    steep = replace(steep, diagonal_area=200 * steep.flattening() / np.array([0.9, 1.1]) / warren_stability_limit(80))
    assert steep.path_rises().tolist() == [True, False]
    crossed = mast(96, 4, chord_inertia=3e3, diagonal_inertia=None, strut_inertia=None)
    assert crossed.flattening() < 1 / 6
    assert not crossed.path_rises()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: BuiltUpColumn("square", 1, 1e5, 500, math.pi / 3, 210e3, 900, 200), "radians.*60"),
        (lambda: required_area(1, [0.5, 1], 50), "radians"),
        (lambda: shear_reduction(1, math.pi / 4, 50, 0.2), "radians.*45"),
        (lambda: warren_stability_limit(1), "radians"),
        (lambda: buckling_stress(93.9, 210, 235), "same unit"),
    ],
)
def test_a_slip_of_units_is_pointed_out(call, words):
    with pytest.warns(StabilityWarning, match=words) as caught:
        call()
    assert caught[0].filename == __file__


@pytest.mark.parametrize(("lacing", "panels"), [(1, 2), (2, 1), (5, 1)])
def test_chord_bending_is_the_mean_sag_of_a_beam_on_a_row_of_supports(lacing, panels):
    column = mast(lacing=lacing)
    waves = 2 * np.pi * np.arange(1, 500) / (panels * column.panel_length)
    sag = 900 * 250 * np.sum(2 / waves**4) / 4e5  # under the squeeze of a unit curvature
    added = column.beta_squared(chord_bending=True) - column.beta_squared(chord_bending=False)
    assert added == pytest.approx(2 * sag / 250)
