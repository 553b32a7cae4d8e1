"""Each worked example of Part I turns its critical load into a stress."""

import numpy as np
import pytest

from pages import assert_quoted
from stabilitybook.columns import Column, Panel, Steel, TopChord, inelastic_load_factor

CHORD = TopChord([900 * i * (9 - i) / 20 for i in range(1, 9)], 3, 6300)
STEEL = Steel(355e3)  # kN/m²


def column(lengths, EI, loads, bottom="pinned", supports=()):
    return Column(list(map(Panel, lengths, EI, loads)), "pinned", bottom, supports)


@pytest.mark.parametrize(
    ("page", "member", "areas", "softened"),
    [
        ("two-panels", column([4, 4], [4200, 8400], [200, 400]), [2000, 6000], "factor of {:.2f}, and"),
        ("supports", column([3.5, 5], [2800] * 2, [150, 450], "fixed", [1]), [6500] * 2, "factor of {:.1f}."),
        (
            "general-column",
            column([4] * 3, [2000, 3000, 5000], [100, 150, 150], "fixed", [1, 2]),
            [3000, 3500, 4500],
            "factor of only {:.1f}.",
        ),
        (
            "splitting",
            column([4] * 4, [3000, 4000, 5000, 5000], [700, 500, 300, 100], supports=[1, 2, 3]),
            [6500, 7500, 8500, 8500],
            "factor of {:.1f}.",
        ),
        ("estimates", column([6] * 4, [3000, 4000, 5000, 6000], [80] * 4, "fixed", [2]), [4500] * 4, "is {:.2f}."),
        ("applications", CHORD.column(441), [6000] * 8, "{:.2f} on our frames"),
    ],
)
def test_the_stress_at_the_critical_load(page, member, areas, softened):
    stresses = 1e3 * member.load_factors()[0] * member.axial_force(member.nodes[:-1]) / areas
    factor = inelastic_load_factor(member, 1e-6 * np.array(areas), STEEL)
    assert_quoted(f"kim/{page}", f"{areas[-1]} mm²", f" {stresses.max():.0f} MPa", softened.format(factor))


def test_rigid_frames_add_little_to_a_chord_that_yields():
    assert_quoted("kim/applications", f"only {inelastic_load_factor(CHORD.column(np.inf), 6e-3, STEEL):.2f} on rigid")
