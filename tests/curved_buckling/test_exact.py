"""Deep members, with depth/radius = 0.3, against a solver that uses exact rotations and none of the terms of V."""

import pytest

from curved_buckling.exact import exact_factor
from stabilitybook.curved_buckling import CurvedMember, Load, channel, i_section

# Some cases have loads that do nothing. The warnings have tests of their own.
pytestmark = pytest.mark.filterwarnings("ignore::stabilitybook.StabilityWarning")

UNEQUAL = i_section(0.3, 0.2, 0.012, 0.008, b2=0.1)
CHANNEL = channel(0.3, 0.1, 0.012, 0.008)
GIRDER = i_section(0.3, 0.15, 0.012, 0.008, web="normal")


def deep(walls, supports, angle=100, braced=False):
    return CurvedMember(walls, 1, angle, 1, 1 / 2.6, supports, braced=braced, wall_bending=False)


@pytest.mark.parametrize("behaviour", ["dead", "centre", "pressure"])
@pytest.mark.parametrize(("walls", "braced"), [(UNEQUAL, True), (CHANNEL, False)])
@pytest.mark.parametrize("supports", ["ring", "hinged", "clamped"])
def test_rings_and_arches(supports, walls, braced, behaviour):
    arch = deep(walls, supports, 360 if supports == "ring" else 100, braced)
    load = Load(q=(0, 1), at=(0, -0.15), behaviour=behaviour)
    assert arch.load_factors(load, theory="classical")[0] == pytest.approx(exact_factor(arch, load), rel=1e-3)


@pytest.mark.parametrize("walls", [UNEQUAL, CHANNEL])
@pytest.mark.parametrize(
    "load",
    [
        Load(N=-1),
        Load(N=1),
        Load(M=1),
        Load(M=-1),
        Load(tip=(0, 1), at=(0, -0.15)),
        Load(tip=(1, 0)),
        Load(q=(0, 1), behaviour="centre"),
    ],
)
def test_cantilevers(walls, load):
    hook = deep(walls, "cantilever")
    assert hook.load_factors(load, theory="classical")[0] == pytest.approx(exact_factor(hook, load), rel=1e-3)


def test_a_girder_that_is_free_to_warp_at_its_ends():
    girder, load = deep(GIRDER, "hinged", 40), Load(q=(1, 0), at=(-0.15, 0))
    assert girder.load_factors(load, theory="classical")[0] == pytest.approx(exact_factor(girder, load), rel=1e-3)
