"""Outside the theory there is a refusal that names the cause and the way on. A warning is for input that is a slip."""

import re

import numpy as np
import pytest

from curved_buckling.members import I_BEAM, E, G, member
from stabilitybook import StabilityWarning
from stabilitybook.curved_buckling import CurvedMember, Load, StraightMember, TabulatedSection, flat_bar, i_section

BEAM = StraightMember(I_BEAM, 6000, E, G)
GIRDER = member(i_section(400, 200, 16, 10, web="normal"), 5000, 150, "clamped")


def messages(call):
    with pytest.warns(StabilityWarning) as caught:
        call()
    return "\n".join(str(warning.message) for warning in caught)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: member(angle_deg=np.radians(60)), "radians.*angle_deg=60"),
        (lambda: member(radius=1e6, angle_deg=1.57), "radians"),
        (lambda: StraightMember(I_BEAM, 6000, 210e3, 81), "same units"),
        (lambda: BEAM.load_factors(Load(N=-1, at=(0, 50))), "at is ignored"),
        (lambda: BEAM.load_factors(Load(M=1, at="top")), "at is ignored"),
        (lambda: member(supports="fixed").statics(Load(M=1, q=(0, 1))), "M on the ends will be ignored"),
        (lambda: member(braced=True).statics(Load(q=(1, 1))), "bracing"),
    ],
)
def test_a_slip_is_named(call, cause):
    assert re.search(cause, messages(call))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("call", "load", "cause"),
    [
        (StraightMember(I_BEAM, 6, E, G).load_factors, Load(M=1), "stocky.*no beam"),
        (StraightMember(I_BEAM, 500, E, G).statics, Load(q=(0, 1)), "stocky.*no beam"),
        (member(flat_bar(100, 90), 20000, 60).load_factors, Load(M=-1), "bends through"),
        (BEAM.load_factors, Load(q=(0, 1), at=(2000, 200)), "twists by more than 57°"),
        (StraightMember(I_BEAM, 6000, E, 81, braced=True).load_factors, Load(N=-1), "fits no material"),
        (GIRDER.load_factors, Load(q=(1, 0)), "twists by.*statics"),
        (BEAM.statics, Load(m=1e5), "twists by"),
        (BEAM.statics, Load(N=-2e6, q=(1, 0)), "buckles the member at a factor of about 0.58"),
        (StraightMember(i_section(600, 300, 8, 4), 5000, E, G).statics, Load(N=-1e6), "buckles the member"),
        (member(radius=3e4, angle_deg=20, supports="hinged", braced=True).statics, Load(q=(0, 100)), "shallow"),
    ],
)
def test_a_refusal_names_its_cause_and_the_classical_theory_is_silent(call, load, cause):
    with pytest.raises(ValueError, match=f"{cause}.*theory='classical'"):
        call(load)
    call(load, theory="classical")


def test_a_bar_that_no_strain_would_buckle_is_refused():
    bar = StraightMember(flat_bar(100, 60), 3000, E, G, braced=True)
    with pytest.raises(ValueError, match="stocky.*strained by more than 50%"):
        bar.load_factors(Load(N=1e3, M=2e4))


def test_constants_in_mixed_units_are_refused():
    with pytest.raises(ValueError, match="one length unit"):
        TabulatedSection(A=5380, I_x=8356, I_y=604, J=20.1, C_w=125_900, shear_centre=(0, 0))


def test_the_angle_that_the_warning_offers_is_the_one_that_was_meant():
    def factor(angle_deg):
        return CurvedMember(I_BEAM, 8000, angle_deg, 2e5, 7.7e4).load_factors(
            Load(N=-8000, q=(0, 1)), theory="classical"
        )[0]

    offered = re.search(r"pass angle_deg=([\d.]+)", messages(lambda: factor(np.pi / 3)))
    assert factor(float(offered[1])) == pytest.approx(7.93, abs=5e-3)


@pytest.mark.filterwarnings("error::stabilitybook.StabilityWarning")
def test_ordinary_members_are_quiet_and_words_take_any_case():
    for length in (4000, 8000, 15000):
        for load in (Load(N=-1), Load(M=1), Load(q=(0, 1), at=(0, -200))):
            assert StraightMember(I_BEAM, length, E, G).load_factors(load) > 0
    expected = member(supports="hinged").load_factors(Load(q=(0, 1), behaviour="centre"))
    assert member(supports="Pinned").load_factors(Load(q=(0, 1), behaviour="CENTER"), formulation="Energy") == expected
