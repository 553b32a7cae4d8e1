"""Two chords, N lacing and lacings by name, against the Eurocode's own forms, a truss and the frame."""

import math
from dataclasses import replace

import numpy as np
import pytest

from stabilitybook.built_up import (
    BuiltUpColumn,
    EurocodeColumn,
    _modes,
    frame_buckling,
    reduction_at_limit,
    required_area,
    required_inertia,
    required_steel,
    shear_reduction,
)

pytestmark = pytest.mark.filterwarnings("error")
LACINGS = [1, 2, 3, 4, 5, "N"]
STANCHION = BuiltUpColumn("two-chord", "N", 10e3, 800, math.degrees(math.atan(800 / 1250)), 210e3, 6430, 1552, 1227)


def slender(shape, lacing, seed, panels=120):
    """A random column to which shear matters and whose members do not buckle first."""
    rng = np.random.default_rng(seed)
    angle = rng.uniform(40, 60)
    length = panels / math.tan(math.radians(angle))
    area = rng.uniform(1, 3) * (math.pi / length) ** 2
    strut = (1, 2e-4) if lacing == 2 else (area * rng.uniform(0.3, 2), area * 2e-4)
    return BuiltUpColumn(shape, lacing, length, 1, angle, 1, 1, area, strut[0], 4e-4, area * 2e-4, strut[1])


def test_an_n_laced_stanchion():
    d = math.hypot(800, 1250)
    code = 2 * 210e3 * 1552 * 1250 * 800**2 / (d**3 * (1 + 1552 * 800**3 / (1227 * d**3)))
    assert STANCHION.shear_stiffness() == pytest.approx(code) == pytest.approx(133.15e6, abs=5e3)
    assert STANCHION.critical_load(theory="classical") == pytest.approx(32.30e6, abs=5e3)
    assert (STANCHION.area, STANCHION.slenderness) == (2 * 6430, 25)


def test_the_forces_in_the_stanchion_follow_from_statics():
    code = EurocodeColumn(STANCHION)
    forces = code.forces(900e3, 450e6)
    assert forces.moment == pytest.approx(
        (900e3 * 20 + 450e6) / (1 - 900e3 / STANCHION.critical_load(theory="classical"))
    )
    assert forces.chord_force == pytest.approx(450e3 + forces.moment / 800)
    assert 2 * forces.diagonal_force * 800 / math.hypot(800, 1250) == pytest.approx(forces.shear)
    assert 2 * forces.strut_force == pytest.approx(forces.shear)
    assert code.forces(code.load_at(2e6)).chord_force == pytest.approx(2e6)


@pytest.mark.parametrize(("shape", "lacing"), [("two-chord", n) for n in range(1, 6)])
@pytest.mark.parametrize("seed", range(2))
def test_the_critical_load_is_that_of_the_frame(shape, lacing, seed):
    column = slender(shape, lacing, seed)
    assert column.critical_load() < 0.95 * column.euler_load()
    assert frame_buckling(column).load == pytest.approx(column.critical_load(theory="classical"), rel=0.01)


@pytest.mark.parametrize("shape", ["two-chord", "square"])
@pytest.mark.parametrize("seed", range(2))
def test_the_critical_load_with_n_lacing_is_that_of_the_frame(shape, seed):
    """Thin posts and many panels, since rigid joints make posts work as battens and the supports relieve the ends."""
    column = slender(shape, "N", seed, 360)
    column = replace(column, diagonal_inertia=column.diagonal_inertia / 20, strut_inertia=column.strut_inertia / 20)
    assert column.critical_load(theory="classical") < 0.75 * column.euler_load()
    assert frame_buckling(column).load == pytest.approx(_modes.estimates(column)["bending"], rel=0.01)


@pytest.mark.parametrize("lacing", LACINGS)
def test_two_chords_are_a_square_of_half_chords_bent_along_a_face(lacing):
    whole = slender("two-chord", lacing, 3)
    halves = replace(whole, shape="square", chord_area=0.5, chord_inertia=whole.chord_inertia / 2)
    for bending in (False, True):
        assert whole.beta_squared(chord_bending=bending) == pytest.approx(halves.beta_squared(chord_bending=bending))
    load = 0.3 * whole.critical_load()
    one, two = (vars(EurocodeColumn(column, theory="classical").forces(load)) for column in (whole, halves))
    for name, value in two.items():
        assert one[name] == (value and pytest.approx(value * (2 if name.startswith("chord") else 1))), name


@pytest.mark.parametrize("shape", ["two-chord", "square"])
@pytest.mark.parametrize("lacing", LACINGS)
def test_the_dimensionless_forms_agree_with_the_column(shape, lacing):
    given, options = (lacing, 50, 60), {"shape": shape, "strut_ratio": 0.6}
    area = required_area(*given, **options)
    strut = area * (1 if lacing == 2 else 0.6)
    column = BuiltUpColumn(shape, lacing, 30, 1, 50, 1, 1, area, strut, 2e-3, None, strut / 400)
    assert column.flattening(chord_bending=False) == pytest.approx(1 / 6)
    options |= {"bar_slenderness": 20, "chord_slenderness": column.panel_length / 2e-3**0.5}
    kept = column.critical_load(theory="classical") / column.euler_load()
    assert shear_reduction(*given, area, **options) == pytest.approx(kept)
    assert reduction_at_limit(*given, **options) == pytest.approx(kept)
    if lacing == "N":
        steel = (area * column.diagonal_length + strut) / column.panel_length
        assert required_steel(*given, shape=shape, strut_ratio=0.6) == pytest.approx(steel)


def test_in_n_lacing_the_posts_alone_take_the_squeeze():
    """One face as a pin-jointed truss under the squeeze of a unit curvature, with E = 1."""
    nodes = np.array([(1250.0 * i, y) for i in range(5) for y in (0, 800)])
    bars = [(i, i + 2, 3215) for i in range(8)] + [(i, i + 1, 1227) for i in range(0, 10, 2)]
    stiffness = np.zeros((20, 20))
    for i, j, area in bars + [(i, i + 3, 1552) for i in range(0, 8, 2)]:
        span, strain = nodes[j] - nodes[i], np.zeros((10, 2))
        strain[i], strain[j] = -span, span
        stiffness += area / np.linalg.norm(span) ** 3 * np.outer(strain, strain)
    moved = np.linalg.lstsq(stiffness, np.tile([0, 1, 0, -1], 5) * 3215 * 400 * 1250, rcond=1e-10)[0]
    assert STANCHION.beta_squared() == pytest.approx(2 * (moved[9] - moved[11]) / 800)


def test_two_chords_buckle_out_of_their_plane():
    stout = replace(STANCHION, chord_inertia=4e7, diagonal_inertia=1e6, strut_inertia=1e6)
    assert replace(stout, chord_lateral_inertia=1e9).critical_load() == stout.critical_load()
    narrow, euler = replace(stout, chord_lateral_inertia=5e7), 2 * math.pi**2 * 210e3 * 5e7 / 1e8
    code, frame = EurocodeColumn(narrow), frame_buckling(narrow)
    assert [narrow.critical_load(), code.critical_load(), code.load_at(1e7), frame.load] == pytest.approx([euler] * 4)
    assert replace(STANCHION, chord_lateral_inertia=5e7).critical_load() == pytest.approx(euler)
    assert frame.kind == "lateral"
    assert frame.mode[:, 1] == pytest.approx(np.sin(np.pi * frame.nodes[:, 2] / 1e4))
    assert frame_buckling(narrow, theory="classical").load > 10 * euler
    with pytest.raises(ValueError, match=r"load must be less.*buckling_loads.*classical"):
        code.forces(3e6)
    assert EurocodeColumn(narrow, theory="classical").forces(3e6).chord_force > 1.5e6


@pytest.mark.parametrize(
    ("name", "key"),
    [("Zigzag", 1), ("warren", 1), ("BATTENS", 2), ("zigzag-with-struts", 3), ("crosses with struts", 4), ("x", 5),
     ("crosses", 5), ("n", "N"), ("Pratt", "N")],
)  # fmt: skip
def test_lacings_by_name(name, key):
    assert replace(STANCHION, shape="Two Chord", lacing=name) == replace(STANCHION, lacing=key)
    for rule in (required_area, required_inertia, required_steel):
        assert rule(name, 50, 60) == rule(key, 50, 60)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: replace(STANCHION, shape="triangle"), "lacing.*twists"),
        (lambda: required_area("N", 50, 60, shape="triangle"), "lacing.*twists"),
        (lambda: replace(STANCHION, strut_area=None), "strut_area"),
        (lambda: replace(STANCHION, shape="square", chord_lateral_inertia=1), "chord_lateral_inertia"),
        (lambda: STANCHION.flattening("diagonal"), "direction.*two-chord"),
        (lambda: STANCHION.beta_squared_towards(10), "shape.*two-chord"),
        (lambda: STANCHION.beta_squared(chord_bending=True), "chord_inertia"),
        (lambda: reduction_at_limit(1, 50, 60, shape="two-chord", direction="diagonal"), "direction.*two-chord"),
    ],
)
def test_what_has_no_meaning_is_refused_by_name(call, words):
    with pytest.raises(ValueError, match=words):
        call()
