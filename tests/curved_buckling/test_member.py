"""Properties that every member must have, its modes, and what it refuses."""

import doctest
from dataclasses import replace

import numpy as np
import pytest

from curved_buckling.members import I_BEAM, E, G, member, random_walls
from stabilitybook.curved_buckling import CurvedMember, Load, eigen, flat_bar, section, shapes, t_section
from stabilitybook.curved_buckling import member as member_module

# Some cases have loads that do nothing. The warnings have tests of their own.
pytestmark = pytest.mark.filterwarnings("ignore::stabilitybook.StabilityWarning")

SUPPORTS = ["fork", "hinged", "clamped", "cantilever"]
seeds = pytest.mark.parametrize("seed", range(12))


def random_case(seed):
    rng = np.random.default_rng(seed)
    walls, supports = random_walls(rng), SUPPORTS[seed % 4]
    arc = member(walls, 10 ** rng.uniform(3.5, 5), rng.uniform(40, 160), supports)
    tip = rng.normal(size=2) * 1e3 * (supports == "cantilever")
    return rng, arc, Load(N=-100, M=rng.normal() * 1e5, q=(rng.normal(), 1), tip=tip, at=walls[0, :2])


@seeds
@pytest.mark.parametrize(("m", "n"), [(1e-3, 1e-6), (1e6, 1e-3)])
def test_units_do_not_matter(seed, m, n):
    _, arc, load = random_case(seed)
    other = replace(arc, walls=np.array(arc.walls) * m, radius=arc.radius * m, E=E * n / m**2, G=G * n / m**2)
    q, tip, at = np.array(load.q) * n / m, np.array(load.tip) * n, np.array(load.at) * m
    scaled = Load(load.N * n, load.M * n * m, q, tip, at)
    assert other.load_factors(scaled, 2, theory="classical") == pytest.approx(
        arc.load_factors(load, 2, theory="classical"), rel=1e-8
    )


@seeds
def test_splitting_turning_and_shuffling_walls_changes_nothing(seed):
    rng, arc, load = random_case(seed)
    pieces = []
    for wall in np.array(arc.walls):
        cut = wall[:2] + rng.uniform(0.1, 0.9) * (wall[2:4] - wall[:2])
        pieces += [(*cut, *wall[:2], wall[4]), (*cut, *wall[2:])]
    other = replace(arc, walls=rng.permutation(pieces))
    assert other.load_factors(load, theory="classical") == pytest.approx(
        arc.load_factors(load, theory="classical"), rel=1e-8
    )


@seeds
def test_a_mirror_image_buckles_alike(seed):
    _, arc, load = random_case(seed)
    mirror, flip = replace(arc, walls=np.array(arc.walls) * [-1, 1, -1, 1, 1]), np.array([-1, 1])
    mirrored = replace(load, q=flip * load.q, tip=flip * load.tip, at=flip * load.at)
    assert mirror.load_factors(mirrored, theory="classical") == pytest.approx(
        arc.load_factors(load, theory="classical"), rel=1e-8
    )


@pytest.mark.parametrize(("supports", "tolerance"), [("clamped", 1e-8), ("cantilever", 1e-8), ("fork", 0.01)])
def test_a_distant_origin_does_not_become_a_lever(supports, tolerance):
    """Only the point that holds a fork-ended member at midspan moves, and it stays within the section."""
    near, far = member(supports=supports), member(np.add(I_BEAM, [5000, -3000, 5000, -3000, 0]), 5000, 60, supports)
    expected = near.load_factors(Load(N=-8000, q=(0, 1)), 2, theory="classical")
    assert far.load_factors(Load(N=-8000, q=(0, 1), at=(5000, -3000)), 2, theory="classical") == pytest.approx(
        expected, rel=tolerance
    )


@seeds
def test_end_loads_leave_a_clamped_member_without_stress(seed):
    _, arc, load = random_case(4 * seed + 2)
    assert not arc.statics(Load(N=load.N, M=load.M), theory="classical").N.any()


def test_warping_stress_varies_across_the_thickness_of_a_wall():
    """A T has no warping on its midline, so its whole bimoment lies in the stresses across the thickness."""
    arc = member(t_section(200, 200, 10, 10), 1e12, np.degrees(1e-9), "cantilever")
    state = arc.statics(Load(tip=(1, 0), at=(0, 100)), theory="classical")
    x, y = np.meshgrid([-80, 80], [-105, -95])
    twisted = (state.stress(x, y)[..., 0] * np.sign(x * (y + 100))).mean()
    assert twisted == pytest.approx(state.Mw[0] * 80 * 5 / arc.section.constants().C_w, rel=1e-3)


@seeds
def test_stiffening_never_lowers_a_determinate_members_load(seed):
    _, arc, load = random_case(4 * seed + 3)
    arc = replace(arc, walls=I_BEAM)
    load = Load(tip=(0, load.tip[1]))  # in the plane, so the prestress does not depend on G or on bracing
    weakest = arc.load_factors(load, theory="classical")[0]
    assert weakest <= replace(arc, G=2 * G).load_factors(load, theory="classical")[0]
    if load.tip[1] < 0:
        assert weakest <= replace(arc, braced=True).load_factors(load, theory="classical")[0]


@seeds
@pytest.mark.parametrize("behaviour", ["dead", "centre", "pressure"])
def test_ritz_agrees_with_the_sine_wave_on_random_sections(seed, behaviour):
    rng, arc, _ = random_case(4 * seed)
    at = (arc.section.neutral_point[0], rng.uniform(-100, 100))
    load = Load(N=at[1] - arc.radius, M=rng.normal() * 1e5, q=(0, 1), at=at, behaviour=behaviour)
    exact = arc.wave_factors(load, 180 / arc.angle_deg, theory="classical")
    assert np.abs(arc.load_factors(load, 3, theory="classical") / exact - 1).min() < 1e-7


@seeds
def test_the_result_is_closer_than_the_tolerance_to_a_much_finer_one(seed, monkeypatch):
    _, arc, load = random_case(seed)
    factors = arc.load_factors(load, 2, theory="classical")
    monkeypatch.setattr(eigen, "degrees", lambda *_: [48, 50])
    assert factors == pytest.approx(arc.load_factors(load, 2, theory="classical"), rel=eigen.TOLERANCE)


def test_an_unconverged_factor_is_refused(monkeypatch):
    monkeypatch.setattr(eigen, "degrees", lambda *_: [3, 4])
    with pytest.raises(ValueError, match="did not converge"):
        member(supports="clamped").load_factors(Load(q=(1, 0)), theory="classical")


def test_twenty_modes():
    arc, load = member(radius=4e5), Load(M=1e6)
    assert arc.load_factors(load, 20, theory="classical") == pytest.approx(
        arc.wave_factors(load, 3 * np.arange(1, 21), theory="classical"), rel=1e-6
    )


@pytest.mark.parametrize("formulation", ["energy", "paper"])
def test_modes_of_a_fork_ended_arch_are_sines(formulation):
    arch, load = member(), Load(N=-8000, q=(0, 1))
    mode = arch.modes(load, points=121, formulation=formulation, theory="classical")[0]
    assert mode.u / mode.u[60] == pytest.approx(np.sin(3 * np.radians(mode.angle_deg)), abs=1e-5)
    assert mode.factor == arch.load_factors(load, formulation=formulation, theory="classical")[0]
    corners = [mode.displacement(x, y) for x in (-100, 100) for y in (-200, 200)]
    assert np.linalg.norm(corners, axis=1).max() == pytest.approx(1)


def test_a_ring_buckles_into_an_oval_without_stretching():
    mode = member(radius=4e6, angle_deg=360, supports="ring", braced=True).modes(
        Load(q=(0, 1)), points=121, theory="classical"
    )[0]
    theta = np.radians(mode.angle_deg)
    assert mode.v == pytest.approx(np.sin(2 * theta), abs=2e-3)
    assert mode.w == pytest.approx(-np.cos(2 * theta) / 2, abs=2e-3)


@pytest.mark.parametrize("supports", SUPPORTS)
def test_modes_obey_the_supports(supports):
    _, arc, load = random_case(SUPPORTS.index(supports))
    mode = arc.modes(load, theory="classical")[0]
    held = {"fork": [30], "hinged": [0, -1], "clamped": [0, -1], "cantilever": [0]}[supports]
    assert mode.displacement(0, 0)[2, held] == pytest.approx(0, abs=1e-8)
    assert mode.displacement(*arc.walls[1][2:4])[:2, 0] == pytest.approx(0, abs=1e-8)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"angle_deg": 180}, "mechanism"),
        ({"angle_deg": 360}, "mechanism.*supports='ring'"),
        ({"angle_deg": 180, "supports": "hinged"}, "mechanism"),
        ({"angle_deg": 180, "braced": True}, "mechanism"),
        ({"angle_deg": 0}, "angle_deg"),
        ({"angle_deg": 361}, "angle_deg"),
        ({"supports": "ring"}, "angle_deg must be 360"),
        ({"supports": "glued"}, "supports must be one of 'fork'"),
        ({"radius": 200}, "centre of curvature"),
        ({"radius": np.inf}, "radius"),
        ({"radius": 1e300}, "radius"),
        ({"E": 1e300}, "E must be"),
        ({"walls": np.array(I_BEAM) * 1e-100}, "thickness"),
        ({"walls": np.array(I_BEAM) * 1e100}, "walls must be"),
        ({"walls": flat_bar(10, 100)}, "thin walls"),
        ({"E": -1}, "E must be"),
        ({"G": "steel"}, "G must be"),
        ({"braced": "no"}, "braced"),
    ],
)
def test_impossible_members(options, message):
    with pytest.raises(ValueError, match=message):
        CurvedMember(**{"walls": I_BEAM, "radius": 8000, "angle_deg": 60, "E": E, "G": G} | options)


@pytest.mark.parametrize(
    ("supports", "load", "message"),
    [
        ("fork", {}, "does not buckle"),
        ("fork", {"N": 8000, "q": (0, -1)}, "does not buckle"),
        ("clamped", {"N": -1, "M": 5}, "supports take the end loads"),
        ("hinged", {"N": -1}, "supports take the end loads"),
        ("fork", {"M": 1e-305}, "does not buckle"),
        ("fork", {"q": (1e308, 0)}, "q must be"),
        ("ring", {"q": (0, -1), "behaviour": "pressure"}, "does not buckle"),
        ("fork", {"tip": (0, 1)}, "tip needs a free end"),
        ("fork", {"q": (0, 1), "at": (0, 8000)}, "at must be"),
        ("fork", {"q": 1}, "q must be a pair"),
        ("fork", {"q": (1, 2, 3)}, "q must be a pair"),
        ("fork", {"N": np.nan}, "N must be"),
        ("fork", {"q": (0, 1), "behaviour": "live"}, "behaviour must be one of"),
        ("fork", {"M": 1, "behaviour": "centre"}, "radial part"),
        ("cantilever", {"q": (0, 1), "behaviour": "pressure"}, "flutter"),
        ("ring", {"M": 1}, "no ends"),
        ("ring", {"q": (1, 1)}, "nothing holds it"),
    ],
)
def test_impossible_loads(supports, load, message):
    arc = member(angle_deg=360 if supports == "ring" else 60, supports=supports)
    with pytest.raises(ValueError, match=message):
        arc.load_factors(Load(**load), theory="classical")


def test_other_refusals():
    arc, load = member(), Load(M=1)
    for call, message in [
        (lambda: arc.load_factors(load, 21), "n must be"),
        (lambda: arc.load_factors({"M": 1}), "load must be a Load"),
        (lambda: arc.load_factors(load, formulation="14"), "formulation"),
        (lambda: arc.statics(load, points=1), "points"),
        (lambda: arc.wave_factors(Load(q=(0, 1)), 3), "uniformly"),
        (lambda: arc.wave_factors(load, [2, 1]), "rigid motion"),
        (lambda: arc.statics(load).stress(200, 0), "must lie in a wall"),
        (lambda: flat_bar(10, 1, web="up"), "web"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize("module", [member_module, section, shapes])
def test_docstring_examples(module):
    failed, tried = doctest.testmod(module)
    assert tried
    assert not failed
