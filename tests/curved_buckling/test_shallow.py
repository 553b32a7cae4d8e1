"""An arch that sinks before it buckles, against shallow-arch theory and a finer plane frame."""

import math

import pytest

from stabilitybook.curved_buckling import CurvedMember, Load, flat_bar, i_section
from stabilitybook.figures.fukasawa._arches import EF, EJ, circular_frame

pytestmark = pytest.mark.filterwarnings("error")
RADIAL = Load(q=(0, 1))


def arch(rise, angle, ends):
    """A braced bar with the stiffnesses of `circular_frame`, too stocky to ripple. The rise is in radii of gyration."""
    gyration = 1000 * math.sqrt(EJ / EF)
    depth, radius = gyration * math.sqrt(12), rise * gyration / (1 - math.cos(math.radians(angle / 2)))
    modulus = 1000 * EF / (depth * depth / 2)
    return CurvedMember(flat_bar(depth, depth / 2), radius, angle, modulus, modulus / 2.6, ends, braced=True)


@pytest.mark.parametrize(
    ("ends", "rise"), [("hinged", r) for r in (3, 6, 12, 25, 60)] + [("clamped", r) for r in (7, 15, 30)]
)
def test_the_default_is_the_limit_of_the_same_arch_as_a_frame(ends, rise):
    built = arch(rise, 20, ends)
    limit = circular_frame(built.radius / 1000, 20, ends, pieces=64).limit_factor()
    assert 0.97 * limit < built.load_factors(RADIAL)[0] < 1.01 * limit


def test_a_shallow_rolled_arch_ripples_just_before_it_would_snap():
    built = CurvedMember(i_section(289, 150, 10.7, 7.1), 30000, 24, 210e3, 81e3, "hinged", braced=True)
    mode = built.modes(RADIAL)[0]
    assert built.load_factors(RADIAL, theory="classical")[0] == pytest.approx(151.7, abs=0.05)
    assert mode.kind == "local"
    assert 0.88 * 108.2 < mode.factor < 108.2  # the frame's limit, which knows no ripples


def test_an_arch_that_is_too_flat_to_snap_is_refused():
    with pytest.raises(ValueError, match="too shallow to buckle.*PlaneFrame.path"):
        arch(1, 4, "hinged").load_factors(RADIAL)
