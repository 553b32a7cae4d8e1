"""The nonlinear path against published limit loads and closed forms."""

import numpy as np
import pytest
from scipy.special import ellipk

from frames.samples import chain, circular_arch, lee, roorda, strut, two_bars
from stabilitybook.frames._continuation import _Follower


def test_lees_frame_peaks_and_snaps_back():
    path = lee().path()
    assert path.kind == "peak"
    assert [path.limit_factor, lee().limit_factor()] == pytest.approx([1.8557] * 2, rel=1e-4)
    assert (np.diff(path.displacements[path.limit_step :, 2, 1]) > 0).any()


def test_deep_arch_of_dadeppo_and_schmidt():
    assert circular_arch(215, 120, "pinned", "fixed").limit_factor() == pytest.approx(8.97, rel=1e-3)


@pytest.mark.parametrize("rise", [1e-3, 0.1])
def test_von_mises_truss(rise):
    cosine = 1 / np.hypot(1, rise)
    assert two_bars(rise).limit_factor() == pytest.approx(2 * (1 - cosine ** (2 / 3)) ** 1.5, rel=1e-4)


def test_a_perfect_strut_branches_into_the_elastica():
    path = strut().path()
    assert (path.kind, path.limit_factor) == ("bifurcation", pytest.approx(np.pi**2, rel=3e-4))
    after = slice(path.limit_step + 1, None)
    exact = 4 * ellipk(np.sin(path.displacements[after, 0, 2] / 2) ** 2) ** 2
    assert path.load_factors[after] == pytest.approx(exact, rel=1e-3)
    assert path.stable[-1]


def test_roordas_frame_follows_koiters_half_power_law():
    perfect = roorda(0).load_factors()[0]
    small, large = (1 - roorda(-offset).limit_factor() / perfect for offset in (1e-5, 4e-5))
    assert large / small == pytest.approx(2, rel=0.01)


def test_a_symmetric_arch_bifurcates_and_its_branch_ends():
    nodes = [(x, 0.3 * np.sin(np.pi * x)) for x in np.linspace(0, 1, 21)]
    path = chain(nodes, {0: "pinned", 20: "pinned"}, {10: (0, -1)}, EA=13686).path()
    assert (path.kind, path.ending) == ("bifurcation", "the branch closed into a loop")


def test_second_order_moment_of_a_beam_column():
    frame = chain([(0, 0), (1, 0), (2, 0)], {0: "pinned", 2: "roller"}, {1: (0, -1e-3), 2: (-1, 0)}, EA=1e9)
    assert frame.path(up_to=1).moments(-1)[0] == pytest.approx(5e-4 * np.sin(np.linspace(0, 1, 21)) / np.cos(1), 1e-4)


def test_a_cantilever_never_loses_stability():
    with pytest.raises(ValueError, match="does not lose stability"):
        chain([(0, 0), (1, 0)], {0: "fixed"}, {1: (0, -1)}).limit_factor()


def test_on_the_unbuckled_branch_a_strut_stays_straight_and_unstable():
    EA = 1e4
    path = strut(EA).path(up_to=15, branch="unbuckled")
    euler = EA * (1 - np.sqrt(1 - 4 * np.pi**2 / EA)) / 2  # of a strut that shortens: P (1 − P/EA) = π²
    assert (path.kind, path.limit_factor) == ("bifurcation", pytest.approx(euler, rel=3e-4))
    assert path.load_factors[-1] == pytest.approx(15)
    assert path.displacements[:, 1, 1] == pytest.approx(-path.load_factors / EA)
    assert not path.displacements[..., [0, 2]].any()
    assert (path.stable == (path.load_factors <= path.limit_factor)).all()


def diverge_above(monkeypatch, frame, load_factor):
    """Make Newton's method fail at every higher load, since no small frame is known on which it does."""
    settle, most = _Follower.settle, load_factor / frame._mesh.model.factor_unit

    def failing(self, *arguments):
        point = settle(self, *arguments)
        return point if point and point.x[-1] <= most else None

    monkeypatch.setattr(_Follower, "settle", failing)


def test_a_path_that_does_not_converge_is_an_error_whose_advice_works(monkeypatch):
    frame = lee()
    diverge_above(monkeypatch, frame, 1.25)
    for call in (frame.path, frame.limit_factor):
        with pytest.raises(ValueError, match=r"does not converge beyond load factor 1\.25:.*up_to"):
            call()
    assert frame.path(up_to=1).load_factors[-1] == pytest.approx(1)


def test_a_path_that_fails_after_buckling_says_so_and_keeps_its_limit(monkeypatch):
    frame = strut()
    diverge_above(monkeypatch, frame, 11)
    path = frame.path()
    assert path.limit_factor == pytest.approx(np.pi**2, rel=3e-4)
    assert path.ending == "no further equilibrium was found"
