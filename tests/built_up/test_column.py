"""BuiltUpColumn and the sizing rules, against the paper's separate formulas and small stiffness models."""

from dataclasses import replace

import numpy as np
import pytest

from stabilitybook.built_up import BuiltUpColumn, required_area, required_inertia, required_steel
from stabilitybook.figures.yokota._lattice import bars

pytestmark = pytest.mark.filterwarnings("error")

LACINGS = [1, 2, 3, 4, 5]
SHAPES = ["square", "triangle"]
MAST = BuiltUpColumn(
    "square", 1, length=12e3, width=500, angle_deg=52, E=210e3, chord_area=900, diagonal_area=200,
    strut_area=130, chord_inertia=4e5, diagonal_inertia=2e4, strut_inertia=3e4,
)  # fmt: skip
SIN, COS = np.sin(np.radians(52)), np.cos(np.radians(52))


def ring_beta_squared(corners, turn, axial, bending):
    """β² from a rigid-jointed plane frame of the section, of side 1, loaded by each chord's squeeze."""
    angles = turn + 2 * np.pi * np.arange(corners) / corners
    nodes = np.column_stack([np.cos(angles), np.sin(angles)]) / (2 * np.sin(np.pi / corners))
    local = np.zeros((6, 6))
    local[np.ix_([0, 3], [0, 3])] = axial * np.array([[1, -1], [-1, 1]])
    beam = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
    local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = bending * np.array(beam)
    stiffness = np.zeros((3 * corners, 3 * corners))
    for i in range(corners):
        j = (i + 1) % corners
        c, s = nodes[j] - nodes[i]
        rotate = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
        dofs = np.r_[3 * i : 3 * i + 3, 3 * j : 3 * j + 3]
        stiffness[np.ix_(dofs, dofs)] += rotate.T @ local @ rotate
    y = nodes[:, 1]
    force = np.zeros(3 * corners)
    force[1::3] = -y
    moved = np.linalg.lstsq(stiffness, force, rcond=1e-12)[0][1::3]
    return -2 * (y @ moved) / (y @ y)


UNIT = BuiltUpColumn("square", 2, 20, 1, 45, 1, chord_area=1, strut_area=0.3, strut_inertia=1e-3)


def test_a_square_ring_gives_beta_squared_in_both_directions():
    assert UNIT.beta_squared(theory="classical") == pytest.approx(ring_beta_squared(4, np.pi / 4, 0.3, 1e-3))
    assert UNIT.beta_squared("diagonal") == pytest.approx(ring_beta_squared(4, 0, 0.3, 1e-3))
    assert UNIT.beta_squared("diagonal", "classical") == pytest.approx(ring_beta_squared(4, 0, 1e5, 1e-3), rel=1e-6)
    assert UNIT.beta_squared("diagonal", "paper") == pytest.approx(2 * UNIT.beta_squared("diagonal", "classical"))


def test_a_square_ring_gives_beta_squared_in_every_direction():
    directions = [-20, 0, 7, 30, 45, 100]
    ring = [ring_beta_squared(4, np.radians(45 + psi), 0.3, 1e-3) for psi in directions]
    assert UNIT.beta_squared_towards(directions) == pytest.approx(ring)


@pytest.mark.parametrize("turn", [0, 0.3, np.pi / 2])
@pytest.mark.parametrize("direction", ["face", "diagonal"])
def test_a_triangular_ring_has_no_weak_direction(turn, direction):
    column = replace(UNIT, shape="triangle", strut_inertia=None)
    assert column.beta_squared(direction) == pytest.approx(ring_beta_squared(3, turn, 0.3, 1e-9), rel=1e-6)


@pytest.mark.parametrize("lacing", LACINGS)
def test_beta_squared_and_steel_follow_from_the_drawn_members(lacing):
    column = replace(MAST, lacing=lacing)
    length = 4 * column.panel_length
    drawn = np.hstack([500 * np.diff(piece) for piece in bars(lacing, 52, length / 500)])
    diagonals, struts = drawn[:, drawn[0] > 0], drawn[:, drawn[0] == 0]
    spring = volume = 0
    for (along, across), area in ((diagonals, 200), (struts[:, :-1], 130)):
        size = np.hypot(along, across)
        spring += np.sum(area / size * (across / size) ** 2)
        volume += area * size.sum()
    closing = 900 * 250 * length / spring
    assert column.beta_squared(theory="classical") == pytest.approx(2 * closing / 500)
    at_limit = volume / (900 * length) * 6 * column.flattening(theory="classical")
    assert required_steel(lacing, 52, 48, strut_ratio=130 / 200) == pytest.approx(at_limit)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("lacing", LACINGS)
def test_critical_load_is_that_of_table_6(shape, lacing):
    column = replace(MAST, shape=shape, lacing=lacing)
    s = {"square": 2, "triangle": 6**0.5}[shape] * 24
    if lacing == 2:
        batten2, chord2 = 500**2 * 130 / 3e4, (500 * COS / SIN) ** 2 * 900 / 4e5
        term = np.pi**2 / s**2 * (batten2 * COS / (6 * SIN) * 900 / 130 + chord2 / 12)
    else:
        term = (2 if lacing in (1, 3) else 1) * np.pi**2 / (s**2 * SIN**2 * COS) * 900 / 200
    assert column.slenderness == pytest.approx(s)
    assert column.critical_load(theory="classical") == pytest.approx(np.pi**2 * 210e3 * column.area / s**2 / (1 + term))


def test_the_papers_conditions_one_by_one():
    unit = np.pi**2 * COS / 80**2
    for lacing, square, corner in (
        (1, 6 / SIN**4, 1 / (2 * SIN**4)),
        (2, 6 / SIN, 1 / (2 * SIN)),
        (5, 3 / SIN**4, 1 / (4 * SIN**4)),
    ):
        assert required_area(lacing, 52, 80, theory="paper") == pytest.approx(unit * square)
        assert required_area(lacing, 52, 80, theory="paper", shape="triangle") == pytest.approx(1.5 * unit * square)
        assert required_inertia(lacing, 52, 80, theory="paper") == pytest.approx(unit * corner)
        assert required_inertia(lacing, 52, 80, limit=2 / 3) == pytest.approx(unit * corner / 2)


@pytest.mark.parametrize(("theory", "limit"), [("corrected", 1 / 6), ("paper", 2 / 3)])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("lacing", LACINGS)
def test_a_column_sized_by_the_rule_sits_on_the_limit(theory, limit, shape, lacing):
    rng = np.random.default_rng(lacing)
    column = replace(
        MAST,
        shape=shape,
        lacing=lacing,
        angle_deg=rng.uniform(5, 85, 7),
        length=rng.uniform(6e3, 3e4, (3, 1)),
    )
    ratio = 0.4 if lacing in (3, 4) else 1
    given = (lacing, column.angle_deg, column.slenderness)
    area = 900 * required_area(*given, shape=shape, theory=theory, strut_ratio=0.4)
    inertia = column.inertia * required_inertia(*given, theory=theory, strut_ratio=0.4)
    sized = replace(
        column,
        diagonal_area=area,
        strut_area=ratio * area,
        diagonal_inertia=inertia,
        strut_inertia=ratio * inertia,
    )
    for direction in ("face", "diagonal"):
        assert sized.flattening(direction, theory, chord_bending=False) == pytest.approx(np.full((3, 7), limit))
    assert replace(sized, chord_area=899).path_rises(theory=theory, chord_bending=False).all()
    assert not replace(sized, chord_area=901).path_rises(theory=theory, chord_bending=False).any()


@pytest.mark.parametrize("lacing", LACINGS)
def test_units_do_not_matter_and_more_steel_never_hurts(lacing):
    mm = replace(MAST, lacing=lacing)
    m = BuiltUpColumn("square", np.int64(lacing), 12, 0.5, 52, 210e3, 9e-4, 2e-4, 1.3e-4, 4e-7, 2e-8, 3e-8)
    assert m.critical_load(theory="classical") == pytest.approx(mm.critical_load(theory="classical") / 1e6)
    assert m.critical_load() == pytest.approx(mm.critical_load() / 1e6)
    assert m.flattening("diagonal") == pytest.approx(mm.flattening("diagonal"))
    for name in ("chord_area", "diagonal_area", "strut_area", "chord_inertia", "strut_inertia"):
        assert replace(mm, **{name: 2 * getattr(mm, name)}).critical_load(theory="classical") >= mm.critical_load(
            theory="classical"
        )


@pytest.mark.parametrize(
    ("name", "value"),
    [("shape", "round"), ("lacing", 6), ("lacing", True), ("angle_deg", 0), ("angle_deg", 90), ("length", -1),
     ("width", np.inf), ("E", np.nan), ("chord_area", "900"), ("chord_area", None), ("diagonal_area", None),
     ("strut_inertia", 0), ("length", 1e200), ("angle_deg", 1e-300)],
)  # fmt: skip
def test_bad_input_is_named(name, value):
    with pytest.raises(ValueError, match=name):
        replace(MAST, **{name: value})


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: replace(MAST, lacing=3, strut_area=None), "strut_area"),
        (lambda: replace(MAST, lacing=2, chord_inertia=None).critical_load(theory="classical"), "chord_inertia"),
        (lambda: replace(MAST, diagonal_inertia=None).beta_squared("diagonal", "classical"), "diagonal_inertia"),
        (lambda: replace(MAST, length=[1, 2], width=[1, 2, 3]), "broadcast"),
        (lambda: MAST.beta_squared("corner"), "direction"),
        (lambda: MAST.beta_squared(theory="Yokota"), "theory"),
        (lambda: required_area(1, [45, 90], 50), "angle_deg"),
        (lambda: required_steel(1, 45, 0), "slenderness"),
        (lambda: required_area(1, 45, 1e-200), "slenderness"),
        (lambda: required_inertia(0, 45, 50), "lacing"),
    ],
)
def test_missing_members_and_bad_options_are_named(call, name):
    with pytest.raises(ValueError, match=name):
        call()


@pytest.mark.parametrize("slip", [{"length": 12}, {"angle_deg": [1, 45, 89]}])
@pytest.mark.parametrize("result", ["critical_load", "flattening"])
def test_less_than_one_panel_is_refused(slip, result):
    with pytest.raises(ValueError, match=r"of a panel.*degrees.*classical"):
        getattr(replace(MAST, **slip), result)()
    assert np.all(getattr(replace(MAST, **slip), result)(theory="classical") > 0)


def test_properties_of_the_section_pass_quietly(recwarn):
    assert replace(MAST, length=1, angle_deg=60).beta_squared(theory="classical") == replace(
        MAST, angle_deg=60
    ).beta_squared(theory="classical")
    assert not recwarn
