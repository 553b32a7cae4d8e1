"""The code methods against the codes' two-chord forms, a bowed column solved numerically, and the frame."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from stabilitybook.built_up import BuiltUpColumn
from stabilitybook.built_up.codes import EurocodeColumn, buckling_stress, modified_slenderness
from stabilitybook.built_up.frame import frame_buckling

E = 210e3
MAST = BuiltUpColumn("square", 1, 12e3, 500, 60, E, 900, 200)


def battened(length=6000, a=750, h0=250, Ach=3200, Ich=1.5e6, Ib=2.8e6):
    angle = math.degrees(math.atan2(h0, a))
    return BuiltUpColumn("square", 2, length, h0, angle, E, Ach / 2, None, 1500, Ich / 2, None, Ib)


def test_a_laced_mast_in_the_notation_of_the_code():
    a, d, Ach, N = 1000 / math.sqrt(3), 1000 / math.sqrt(3), 1800, 8e5
    Sv, Ieff = 2 * E * 200 * a * 500**2 / (2 * d**3), 0.5 * 500**2 * Ach
    M = (N * 24 + 5e6) / (1 - N / (math.pi**2 * E * Ieff / 12e3**2) - N / Sv)
    forces = EurocodeColumn(replace(MAST, chord_inertia=4e5)).forces(N, 5e6)
    assert forces.moment == pytest.approx(M)
    assert 2 * forces.chord_force == pytest.approx(N / 2 + M * 500 * Ach / (2 * Ieff))
    assert forces.diagonal_force == pytest.approx(math.pi * M / 12e3 * d / (2 * 500))
    assert forces.chord_moment is None


@pytest.mark.parametrize("length", [6e3, 14e3, 21e3])
@pytest.mark.parametrize("Ib", [4e5, 3e7])
def test_a_battened_column_in_the_notation_of_the_code(length, Ib):
    a, h0, Ach, Ich, N = 750, 250, 3200, 1.5e6, 2e5
    slenderness = length / math.sqrt((0.5 * h0**2 * Ach + 2 * Ich) / (2 * Ach))
    mu = {6e3: 1, 14e3: 2 - slenderness / 75, 21e3: 0}[length]
    Ieff = 0.5 * h0**2 * Ach + 2 * mu * Ich
    Sv = 24 * E * Ich / (a**2 * (1 + 2 * Ich * h0 / (2 * Ib * a))) if Ib < 1e6 else 2 * math.pi**2 * E * Ich / a**2
    M = N * length / 500 / (1 - N * length**2 / (math.pi**2 * E * Ieff) - N / Sv)
    code = EurocodeColumn(battened(length, Ib=Ib))
    assert (code.effective_inertia(), code.shear_stiffness()) == pytest.approx((Ieff, Sv))
    forces, V = code.forces(N), math.pi * M / length
    assert 2 * forces.chord_force == pytest.approx(N / 2 + M * h0 * Ach / (2 * Ieff))
    assert (2 * forces.chord_moment, 2 * forces.batten_moment) == pytest.approx((V * a / 4, V * a / 2))


def test_the_amplified_bow_solves_the_differential_equation():
    P, L, S = 2e6, MAST.length, MAST.shear_stiffness()

    def rates(x, state):
        y, turn = state  # total deflection, and the section's rotation; x in lengths
        return np.array([(L * turn + 24 * np.pi * np.cos(np.pi * x)) / (1 - P / S), -P * y * L / (E * MAST.inertia)])

    x = np.linspace(0, 1, 101)
    solved = solve_bvp(rates, lambda a, b: [a[0], b[0]], x, np.zeros((2, 101)), tol=1e-9)
    forces = EurocodeColumn(MAST).forces(P)
    assert forces.moment == pytest.approx(P * solved.sol(0.5)[0], rel=1e-7)
    assert forces.shear == pytest.approx(P * solved.sol(0, 1)[0] / L, rel=1e-7)


@pytest.mark.parametrize("a", [500, 750, 1000])
def test_the_battened_critical_load_is_a_little_below_the_frames(a):
    column = battened(a=a)
    assert 0.9 < EurocodeColumn(column).critical_load() / frame_buckling(column).load < 1


def test_crosses_between_struts_shorten_with_the_chords():
    column = BuiltUpColumn("square", 4, 12e3, 500, 45, E, 900, 200, 1e9)
    code, bare = (EurocodeColumn(column, 0, theory=theory).forces(8e5) for theory in ("full", "classical"))
    # With rigid struts, eight diagonals at 45° have half the chords' strain and share the load with them.
    strain = 8e5 / (E * (4 * 900 + 8 * 200 * 0.5 * 0.5**0.5))
    assert (code.diagonal_force, bare.diagonal_force) == pytest.approx((E * 200 * strain / 2, 0))


def test_load_at_inverts_the_chord_force():
    for column in (MAST, battened()):
        code = EurocodeColumn(column)
        loads = code.critical_load() * np.array([1e-9, 0.1, 0.5, 0.99])
        assert code.load_at(code.forces(loads).chord_force) == pytest.approx(loads, rel=1e-12)
    assert EurocodeColumn(MAST, bow=0).load_at([1e5, 1e9]) == pytest.approx([4e5, MAST.critical_load()])


def test_the_buckling_curve_is_first_yield_of_a_bowed_bar():
    s = np.linspace(20, 250, 24)
    stress, euler = buckling_stress(s, E, 355, 0.49), np.pi**2 * E / s**2
    assert stress * (1 + 0.49 * (np.sqrt(355 / euler) - 0.2) / (1 - stress / euler)) == pytest.approx(355)
    assert buckling_stress([0, 10], E, 355) == pytest.approx(355)


def test_modified_slenderness():
    assert modified_slenderness(60, 50, Ki=0.5) == pytest.approx(65)
    assert [modified_slenderness(40, 30), modified_slenderness(40, 30, connectors="welded")] == [50, 40]
    assert modified_slenderness(60, [40, 100], Ki=0.8) == pytest.approx([60, 100])
    assert modified_slenderness(40, 30, Ki=0.5, connectors="snug-tight") == pytest.approx(50)


def test_rigid_battens_give_the_aisc_form():
    column = battened(Ib=1e20)
    s = modified_slenderness(
        column.slenderness, 750 / math.sqrt(1.5e6 / 3200) * math.pi / 12**0.5, connectors="snug-tight"
    )
    assert math.pi**2 * E * column.area / s**2 == pytest.approx(column.critical_load(theory="classical"))
    assert column.critical_load() == pytest.approx(battened(Ib=1e9).critical_load(), rel=0.01)


@pytest.mark.parametrize(
    ("call", "word"),
    [
        (lambda: EurocodeColumn(replace(MAST, shape="triangle")), "square"),
        (lambda: EurocodeColumn("mast"), "column"),
        (lambda: EurocodeColumn(battened(a=3000)), "three panels.*classical"),
        (lambda: EurocodeColumn(MAST, bow=500), "bow"),
        (lambda: EurocodeColumn(replace(battened(), chord_inertia=None)), "chord_inertia"),
        (lambda: EurocodeColumn(MAST).forces([1e5, 3e6]), "critical load"),
        (lambda: EurocodeColumn(MAST).forces(-1), "load"),
        (lambda: EurocodeColumn(MAST).load_at(0), "chord_force"),
        (lambda: buckling_stress(50, E, math.nan), "yield_stress"),
        (lambda: modified_slenderness(50, 50, connectors="bolted"), "connectors"),
        (lambda: modified_slenderness(50, 50, Ki=0), "Ki"),
    ],
)
def test_bad_input_is_named(call, word):
    with pytest.raises(ValueError, match=word):
        call()
