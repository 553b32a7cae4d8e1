"""`limit_factor` steps over no snap, and gives no number for a frame that had buckled long before."""

import re

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from frames.fine_steps import first_loss
from frames.samples import chain, circular_arch, lee, strut
from stabilitybook.frames import Member, PlaneFrame


def parabola(rise, n=12, ends="pinned", load=1.0, at=0.5, L=1.0):
    nodes = [(10 * L * x, 4 * L * rise * x * (1 - x)) for x in np.linspace(0, 1, n + 1)]
    return chain(nodes, {0: ends, n: ends}, {round(at * n): (0, -load)}, 2e3 * L**2, 8e5)


def sprung_toggle(share, rise=0.02, beside=None):
    """Two bars on a spring, which stops the snap at share = 1. `beside` is the load on a cantilever next to it."""
    k, length = share * 2 * (1 - 1 / np.hypot(1, rise)), np.hypot(1, rise)
    nodes, members = [(0, 0), (1, rise), (2, 0)], [Member(i, i + 1, 10, 1, pinned="both") for i in range(2)]
    supports, loads = {0: "pinned", 2: "pinned"}, {1: (0, -(rise**3))}
    if beside:
        nodes, members = [*nodes, (5, 0), (5, 30)], [*members, Member(3, 4, 3e3 * rise**3, 1e3)]
        supports, loads = supports | {3: "fixed"}, loads | {4: (beside * rise**3, -(rise**3))}

    def falling(y):
        return -(2 * y * (1 / np.hypot(1, y) - 1 / length) + k * (rise - y)) / rise**3

    peak = -minimize_scalar(falling, bounds=(0, rise), method="bounded", options={"xatol": 1e-9}).fun
    return PlaneFrame(nodes, members, supports, loads, springs={1: (0, k)}), peak


def random_truss(rng, rises=(1.5, 4)):
    """An arched Warren truss, pinned at the ends of its lower chord, and how far it can sink."""
    n, depth = 2 * rng.integers(3, 7), 0.2
    rise = depth * rng.uniform(*rises)
    nodes = [(10 * i / n, 4 * rise * i / n * (1 - i / n) + depth * (i % 2)) for i in range(n + 1)]
    ends = [(i, i + k) for k in (1, 2) for i in range(n + 1 - k)]
    members = [Member(i, j, 1e6, 1e5 * rng.uniform(1, 2), pinned="both") for i, j in ends]
    loads = {i: (0, -rng.uniform(0.5, 1)) for i in range(1, n, 2)}
    return PlaneFrame(nodes, members, {0: "pinned", n: "pinned"}, loads), 5 * rise


def random_portal(rng, push):
    span, height, feet = rng.uniform(4, 20), rng.uniform(3, 6), str(rng.choice(["fixed", "pinned"]))
    members = [(0, 1, 2e4, 2e6), (1, 2, 2e4 * rng.uniform(0.5, 4), 2e6), (2, 3, 2e4, 2e6)]
    nodes = [(0, 0), (0, height), (span, height), (span, 0)]
    return PlaneFrame(nodes, members, {0: feet, 3: feet}, {1: (push, -1), 2: (0, -rng.uniform(0.5, 1))})


@pytest.mark.parametrize(("load", "L"), [(1, 1), (1e6, 1e3), (1e-5, 1e-2)])
def test_a_mild_snap_is_found_in_any_units(load, L):
    assert parabola(0.1, load=load, L=L).limit_factor() * load == pytest.approx(10.02, rel=1e-3)


@pytest.mark.parametrize("up_to", [10.03, 10.1, 11, 40])
def test_a_path_that_ends_above_a_mild_snap_has_seen_it(up_to):
    assert parabola(0.1).path(up_to=up_to).limit_factor == pytest.approx(10.02, rel=1e-3)


@pytest.mark.parametrize("beside", [None, 0.05, 0.5])
@pytest.mark.parametrize("share", [0.5, 0.9, 0.99, 0.9999])
def test_the_mildest_snap_is_found_beside_a_larger_and_softer_part(share, beside):
    frame, peak = sprung_toggle(share, beside=beside)
    assert frame.limit_factor() == pytest.approx(peak, rel=1e-3)


def test_a_snap_within_the_last_step_is_found():
    frame, peak = sprung_toggle(0.99988, 0.0024, 0.558)
    assert frame.path(up_to=1.0034).limit_factor == pytest.approx(peak, rel=1e-3)


def test_a_toggle_that_just_fails_to_snap_has_no_limit():
    with pytest.raises(ValueError, match="does not lose stability"):
        sprung_toggle(1.001)[0].limit_factor()


@pytest.mark.parametrize("seed", range(6))
def test_random_shallow_arches_against_fine_steps(seed):
    rng = np.random.default_rng(seed)
    ends, least = (("pinned", 0.105), ("fixed", 0.3))[seed % 2]
    rise = least * (1 + 10 ** rng.uniform(-2, 0.5))
    arch = parabola(rise, 2 * rng.integers(4, 9), ends, 10 ** rng.uniform(-3, 3), rng.choice([0.5, 0.45]))
    assert arch.limit_factor() == pytest.approx(first_loss(arch, 2 * rise, 100, 2), rel=2e-3)


@pytest.mark.parametrize("seed", range(3))
def test_random_shallow_trusses_against_fine_steps(seed):
    truss, reach = random_truss(np.random.default_rng(seed))
    assert truss.limit_factor() == pytest.approx(first_loss(truss, reach, 100), rel=2e-3)


def test_a_crooked_strut_is_sent_to_the_linear_load_and_the_path():
    frame = chain([(0, 0), (0.005, 2.5), (0, 5)], {0: "pinned", 2: "x"}, {2: (0, -1000)}, 2e4, 2e6)
    with pytest.raises(ValueError, match=r"linear buckling load, at load factor 7\.89.*load_factors\(\).*path\(\)"):
        frame.limit_factor()
    path = frame.path()
    assert path.limit_factor is None
    assert path.load_factors[path.limit_step] == pytest.approx(17.12, rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_a_portal_with_a_notional_load_gets_no_limit_above_its_linear_load(seed):
    rng = np.random.default_rng(seed)
    with pytest.raises(ValueError, match=r"load_factors\(\)"):
        random_portal(rng, 10 ** rng.uniform(-3, -1.5)).limit_factor()


def test_a_limit_above_the_linear_load_holds_if_the_loads_bend_the_frame_there():
    for frame, reach in ((lee(), 60), (circular_arch(270, 12, "fixed", "fixed", EA=1e4), 1.5)):
        limit = frame.limit_factor()
        assert limit == pytest.approx(first_loss(frame, reach, 40, 6), rel=2e-3)
        assert limit > 1.15 * frame.load_factors()[0]


def test_a_strut_that_is_crushed_before_it_branches_has_no_limit():
    with pytest.raises(ValueError, match="grossly deformed"):
        strut(EA=60).limit_factor()


def shed(span, rise, feet, eaves, ridge):
    nodes = [(0, 0), (0, 5), (span / 2, 5 + rise), (span, 5), (span, 0)]
    return chain(nodes, {0: feet, 4: feet}, {1: (0, -eaves), 2: (0, -ridge), 3: (0, -eaves)}, 2e4, 2e6)


def advice(frame, how="levels off"):
    """The load at which a refusal says that the frame gives way."""
    with pytest.raises(ValueError, match="gives way") as refusal:
        frame.limit_factor()
    assert "Use load_factors()" not in str(refusal.value)
    return float(re.search(how + r" at about load factor ([\d.]*\d)", str(refusal.value))[1])


@pytest.mark.parametrize(("feet", "limit"), [("fixed", 9.435), ("pinned", 2.259)])
def test_the_path_of_a_symmetric_portal_has_its_sway_bifurcation(feet, limit):
    frame = shed(8, 0, feet, 500, 100)
    assert frame.limit_factor() == pytest.approx(limit, rel=1e-3)
    for path in (frame.path(), frame.path(up_to=12)):
        assert (path.kind, path.limit_factor) == ("bifurcation", pytest.approx(limit, rel=1e-3))


@pytest.mark.parametrize("seed", range(2))
def test_the_path_of_a_pitched_portal_agrees_with_its_limit(seed):
    rng = np.random.default_rng(seed)
    frame = shed(rng.uniform(6, 14), rng.uniform(0.5, 3), "pinned", rng.uniform(50, 500), 100)
    assert frame.path().limit_factor == pytest.approx(frame.limit_factor(), rel=1e-3)


@pytest.mark.parametrize(("feet", "limit"), [("fixed", 9.435), ("pinned", 2.259)])
def test_a_spare_node_in_one_column_does_not_hide_the_bifurcation(feet, limit):
    nodes = [(0, 0), (0, 1.7), (0, 5), (4, 5), (8, 5), (8, 0)]
    frame = chain(nodes, {0: feet, 5: feet}, {2: (0, -500), 3: (0, -100), 4: (0, -500)}, 2e4, 2e6)
    swayed, upright = frame.path(), frame.path(up_to=1.2 * limit, branch="unbuckled")
    assert [frame.limit_factor(), swayed.limit_factor, upright.limit_factor] == pytest.approx([limit] * 3, rel=1e-3)
    assert abs(upright.displacements[-1, 3, 0]) < 1e-3 < 1 < abs(swayed.displacements[-1, 3, 0])


def test_a_refusal_names_the_load_at_which_a_roof_gives_way():
    assert advice(shed(20, 2, "fixed", 50, 100)) == pytest.approx(9.3, rel=0.02)


def test_a_refusal_names_a_plateau_that_comes_at_a_small_rotation():
    assert advice(sprung_toggle(1.001)[0]) == pytest.approx(1.001, rel=0.02)  # the spring alone, with the bars level


def test_a_refusal_names_the_load_that_bends_a_cantilever_grossly():
    cantilever = chain([(0, 0), (1, 0)], {0: "fixed"}, {1: (0, -1)})
    assert advice(cantilever, "is grossly deformed") == pytest.approx(0.62, rel=0.02)  # the elastica's tip slope is 0.3


def test_a_peak_just_above_the_linear_load_is_the_limit():
    nodes, loads = [(x, 0.08 * x * (20 - x)) for x in range(21)], {i: (0, -1 - 0.02 * (i < 10)) for i in range(1, 20)}
    arch = chain(nodes, {0: "pinned", 20: "pinned"}, loads, 2e4, 2e6)
    limit = arch.limit_factor()
    assert [limit, arch.path().limit_factor] == pytest.approx([113.6] * 2, rel=1e-3)
    assert limit > arch.load_factors()[0]
