"""The frame solver against classical frames, then the smeared critical loads against the frame solver."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from stabilitybook.built_up import BuiltUpColumn
from stabilitybook.built_up._space_frame import buckle
from stabilitybook.built_up.frame import frame_buckling

pytestmark = pytest.mark.filterwarnings("error")

KINDS = [(shape, lacing) for shape in ("square", "triangle") for lacing in range(1, 6)]


def chain(points, rigidity):
    count = len(points)
    ends = np.column_stack([np.arange(count - 1), np.arange(1, count)])
    return points, ends, np.tile(rigidity, (count - 1, 1)), np.zeros((count, 6), bool), np.zeros((count, 6))


@pytest.mark.parametrize("seed", range(3))
def test_a_cantilever_pointing_anywhere(seed):
    axis = Rotation.from_rotvec(np.random.default_rng(seed).normal(size=3)).apply([0, 0, 1])
    *frame, held, loads = chain(np.outer(np.linspace(0, 2, 17), axis), [1e3, 3, 1])
    held[0], loads[-1, :3] = True, -axis
    assert buckle(*frame, held, loads)[0] == pytest.approx(math.pi**2 * 3 / 16, rel=1e-6)


def test_a_portal_frame_sways_at_the_root_of_u_tan_u_equal_to_6():
    t = np.linspace(0, 1, 9)
    x, z = np.r_[0 * t, t[1:], 1 + 0 * t[1:]], np.r_[t, 1 + 0 * t[1:], 1 - t[1:]]
    *frame, held, loads = chain(np.column_stack([x, 0 * x, z]), [1e8, 1, 1])
    held[:, [1, 3, 5]] = held[[0, -1], :3] = True
    loads[[8, 16], 2] = -1
    u = math.sqrt(buckle(*frame, held, loads)[0])
    assert u * math.tan(u) == pytest.approx(6, rel=1e-4)


def test_a_column_held_by_the_torsion_of_a_beam():
    t = np.linspace(0, 1, 9)
    *frame, held, loads = chain(
        np.column_stack([np.r_[1 - t, 0 * t[1:]], np.zeros(17), np.r_[0 * t, t[1:]]]), [1e6, 1, 0.3]
    )
    held[0] = held[8, :3] = True
    loads[-1, 2] = -1
    u = math.sqrt(buckle(*frame, held, loads)[0])
    assert u * math.tan(u) == pytest.approx(0.3, rel=1e-6)


def soft_column(shape, lacing, panels, angle=55):
    """Lacing so light that shear takes a third or more of the Euler load, however many panels there are."""
    theta = math.radians(angle)
    s = (2 if shape == "square" else math.sqrt(6)) * panels / math.tan(theta)
    area = 4 * math.pi**2 / (s**2 * math.sin(theta) ** 2 * math.cos(theta) * (2 if lacing > 3 else 1))
    chord = (2 / math.tan(theta) / (0.6 * s)) ** 2  # just stiff enough not to buckle between joints
    strut = (1, chord / 4) if lacing == 2 else (area, area * 1e-4)
    return BuiltUpColumn(
        shape, lacing, panels / math.tan(theta), 1, angle, 1, 1, area, strut[0], chord, area * 1e-4, strut[1]
    )


def error(column, **options):
    return frame_buckling(column, theory="classical", **options).load / column.critical_load(theory="classical") - 1


@pytest.mark.parametrize(("shape", "lacing"), [kind for kind in KINDS if kind != ("triangle", 2)])
def test_the_smeared_load_converges_as_panels_are_added(shape, lacing):
    columns = [soft_column(shape, lacing, panels) for panels in (20, 40, 80, 240)]
    assert all(column.critical_load(theory="classical") < 0.67 * column.euler_load() for column in columns)
    errors = [abs(error(column)) for column in columns]
    assert errors[0] > 2.5 * errors[1] > 2.5**2 * errors[2]
    assert errors[3] < 0.003


def test_the_battened_triangle_is_a_little_weaker_than_its_formula():
    """Its chords cannot turn to suit both of their faces, unless the members are stiff in torsion."""
    column = soft_column("triangle", 2, 320)
    assert -0.02 < error(column) < -0.005
    assert error(column, torsion=0.77) > error(column)


def test_a_battened_triangle_with_free_joints_loses_at_most_a_tenth_of_its_shear_stiffness():
    column = soft_column("triangle", 2, 400)
    losses = []
    for ratio in (0.25, 0.5, 1, 2, 4, 8):
        trial = replace(column, strut_inertia=ratio * column.chord_inertia)
        load = frame_buckling(trial, torsion=1e-4).load
        losses.append(1 - 1 / (1 / load - 1 / trial.euler_load()) / trial.shear_stiffness(theory="classical"))
        assert 1 / (1 / load - 1 / trial.euler_load()) == pytest.approx(trial.shear_stiffness(), rel=0.01)
    assert 0.05 < max(losses) < 0.11


@pytest.mark.parametrize(("shape", "lacing"), KINDS)
def test_a_mast_of_ordinary_proportions(shape, lacing):
    strut = (600, 5e5) if lacing == 2 else (200, 2e4)
    angle = math.degrees(math.atan(2))
    mast = BuiltUpColumn(shape, lacing, 12e3, 500, angle, 210e3, 900, 200, strut[0], 4e5, 2e4, strut[1])
    assert 0 < error(mast) < 0.02
    metres = BuiltUpColumn(
        shape, lacing, 12, 0.5, angle, 210e3, 9e-4, 2e-4, strut[0] / 1e6, 4e-7, 2e-8, strut[1] / 1e12
    )
    assert frame_buckling(metres).load * 1e6 == pytest.approx(frame_buckling(mast).load, rel=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_random_angles(seed):
    rng = np.random.default_rng(seed)
    shape, lacing = rng.choice(["square", "triangle"]), rng.choice([1, 3, 4, 5])
    assert abs(error(soft_column(shape, lacing, 200, rng.uniform(35, 65)))) < 0.005


def test_long_panels_buckle_between_the_joints():
    mast = BuiltUpColumn("square", 1, 12e3, 500, math.degrees(math.atan(1 / 3)), 210e3, 900, 200, None, 4e5, 1e3)
    chords = 4 * math.pi**2 * 210e3 * 4e5 / 3000**2
    assert frame_buckling(mast, divisions=4).load == pytest.approx(chords, rel=0.02)
    assert chords < mast.critical_load(theory="classical") / 5


@pytest.mark.parametrize("inertia", [20, 50])
def test_a_square_with_limp_joints_racks_before_it_bends(inertia):
    """In this mode each face bends as it would alone, but the chords move √2 as far, so Pe is halved."""
    mast = BuiltUpColumn("square", 1, 12e3, 500, math.degrees(math.atan(4)), 210e3, 900, 200, None, 3e4, inertia)
    joints = 4 * (24 / math.pi) ** 2 / mast.flattening("diagonal", "classical") * mast.euler_load()
    expected = 1 / (2 / mast.euler_load() + 1 / mast.shear_stiffness()) + joints
    assert frame_buckling(mast, torsion=1e-4, theory="classical").load == pytest.approx(expected, rel=0.002)
    assert expected < 0.9 * mast.critical_load(theory="classical")


def test_the_mode_is_a_half_sine():
    result = frame_buckling(soft_column("square", 5, 80))
    z = result.nodes[::4, 2]
    sway = np.linalg.norm(result.mode[:, :2].reshape(-1, 4, 2).mean(axis=1), axis=1)
    assert sway == pytest.approx(np.sin(np.pi * z / z[-1]), abs=0.01)
    assert len(result.bars) == 80 * 8


@pytest.mark.parametrize(
    ("change", "word"),
    [
        ({"angle_deg": 56}, "angle_deg.*nearest"),
        ({"length": 1e4}, "2 to 400"),
        ({"chord_inertia": None}, "chord_inertia"),
        ({"diagonal_inertia": None}, "diagonal_inertia"),
        ({"chord_area": [1, 2]}, "chord_area"),
    ],
)
def test_bad_columns_are_named(change, word):
    with pytest.raises(ValueError, match=word):
        frame_buckling(replace(soft_column("square", 1, 20), **change))


def test_rigid_members_give_the_right_load_or_none():
    """Unchecked, rounding made the last of these loads more than twice too large."""
    mast = BuiltUpColumn("square", 2, 12e3, 500, 45, 210e3, 900, None, 200, 4e5, None, 1e6)
    stiff, stiffer, absurd = (replace(mast, strut_area=a, strut_inertia=1e6 * a) for a in (1e5, 1e6, 1e14))
    assert frame_buckling(stiffer).load == pytest.approx(frame_buckling(stiff).load, rel=1e-3)
    with pytest.raises(ValueError, match="comparable stiffness"):
        frame_buckling(absurd)
