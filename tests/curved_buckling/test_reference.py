"""The 14 members of the reference file: solid models, and a displacement-based Ritz solution."""

import json
from pathlib import Path

import pytest

from stabilitybook.curved_buckling import CurvedMember, Load

# Some cases have loads that do nothing. The warnings have tests of their own.
pytestmark = pytest.mark.filterwarnings("ignore::stabilitybook.StabilityWarning")

CASES = json.loads((Path(__file__).parents[1] / "reference/curved-members.json").read_text())["cases"]
every_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])


def build(case, **options):
    return CurvedMember(case["walls"], case["R"], case["angle_deg"], case["E"], case["G"], case["supports"], **options)


@every_case
def test_solid_models(case):
    factor = build(case).load_factors(Load(**case["load"]), theory="classical")[0]
    assert factor == pytest.approx(case["calculix"]["factor"], rel=0.09 if case["shear_sensitive"] else 0.035)


@every_case
def test_midline_ritz_solution(case):
    member, expected = build(case, wall_bending=False), case["prototype"]
    factors = member.load_factors(Load(**case["load"]), 2)
    assert factors == pytest.approx([expected["factor"], expected["second_factor"]], rel=1e-5)
    section, constants = member.section, member.section.constants()
    assert section.neutral_point == pytest.approx(expected["neutral_point"], abs=1e-4)
    assert section.shear_centre == pytest.approx(expected["shear_centre"], abs=1e-4)
    assert (constants.J_T, constants.C_w) == pytest.approx((expected["J_T"], expected["C_omega"]), rel=1e-5)


@every_case
@pytest.mark.parametrize(("formulation", "key"), [("paper", "eq14"), ("paper-without-N-phi", "eq14_without_N_phi")])
def test_equation_14(case, formulation, key):
    load = Load(**case["load"])
    member = build(case, wall_bending=False)
    factor = member.load_factors(load, formulation=formulation)[0]
    # The paper has no conditions for a free end, and the reference solution chose its own.
    assert factor == pytest.approx(case["prototype"][key], rel=1e-2 if any(load.tip) else 1e-5)
