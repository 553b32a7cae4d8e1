"""Table 1, and the static solution that gives the prestress."""

import numpy as np
import pytest

from curved_buckling.members import E, G, member, random_walls
from stabilitybook.curved_buckling import Load, flat_bar, series_stress, static_operator
from stabilitybook.curved_buckling.harmonic import wave_shapes

# Some cases have loads that do nothing. The warnings have tests of their own.
pytestmark = pytest.mark.filterwarnings("ignore::stabilitybook.StabilityWarning")


@pytest.mark.parametrize("seed", range(6))
def test_table_1_about_any_pole_gives_the_solvers_stress(seed):
    rng = np.random.default_rng(seed)
    walls = random_walls(rng)
    girder = member(walls, rng.uniform(800, 4000), rng.uniform(30, 150))
    load, fibre = Load(q=rng.normal(size=2), at=walls[0, :2]), walls[-1, 2:4]
    stresses = [series_stress(girder, load, fibre, pole=p, terms=2000) for p in [None, *rng.uniform(-300, 300, (3, 2))]]
    assert stresses[1:] == pytest.approx([stresses[0]] * 3, rel=1e-7)
    assert girder.statics(load, points=3, theory="classical").stress(*fibre)[1] == pytest.approx(stresses[0], rel=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_table_1_is_the_euler_operator_of_the_solvers_energy(seed):
    """The solver's sine shapes have unit energy and none together, so table 1 must give the identity."""
    rng = np.random.default_rng(seed)
    girder, n = member(random_walls(rng), 900), rng.uniform(1.2, 6)
    R, f = girder.section.constants().R_A, wave_shapes(girder._rod, np.array([n]))
    shapes = np.vstack([f.w[0], -1j * f.v[0], -1j * f.u[0], -1j * R * f.phi[0]])
    operator = np.diag([-1, 1, 1, 1]) @ (static_operator(girder) @ (1j * n) ** np.arange(5))
    assert shapes.conj().T @ operator @ shapes / R**3 == pytest.approx(np.eye(4), abs=1e-8)


def test_a_quarter_circle_cantilever():
    R, P = 1e5, 1.0
    beam = member(flat_bar(20, 2, web="normal"), R, 90, "cantilever")
    state = beam.statics(Load(tip=(P, 0)), theory="classical")
    to_tip = np.radians(90 - state.angle_deg)
    assert state.My == pytest.approx(-P * R * np.sin(to_tip), abs=1e-6 * R)
    assert np.abs(state.T + P * R * (1 - np.cos(to_tip))).max() < 1e-6 * R
    assert state.Qx == pytest.approx(P, rel=1e-6)
    castigliano = P * R**3 * (np.pi / 4 / (E * 2 * 20**3 / 12) + (3 * np.pi / 4 - 2) / (G * 20 * 8 / 3))
    assert state.u[-1] == pytest.approx(castigliano, rel=1e-3)


def test_end_loads_give_winklers_stresses():
    bar, R_0 = member(flat_bar(100, 10), 100), 100 / np.log(3)
    stress = bar.statics(Load(M=1e6), theory="classical").stress(0, 50)
    assert stress == pytest.approx(1e6 * (R_0 - 50) / (1000 * (100 - R_0) * 50), rel=1e-9)
    stress = bar.statics(Load(N=-100, q=(0, 1)), theory="classical").stress(0, 50)
    assert stress == pytest.approx(-100 / 1000 * R_0 / 50, rel=1e-9)


def test_a_ring_and_a_balanced_arc_have_the_same_prestress():
    walls = random_walls(np.random.default_rng(1))
    ring = member(walls, 1500, 360, "ring")
    at = ring.section.neutral_point
    load = Load(N=-(1500 - at[1]), q=(0, 1), at=at)
    arc = member(walls, 1500, 70).statics(load, theory="classical")
    for x, y in walls[:, 2:4]:
        assert ring.statics(load, theory="classical").stress(x, y) == pytest.approx(arc.stress(x, y), rel=1e-8)


def test_thrust_of_a_hinged_semicircle():
    """Least work for a semicircle with an end moment M gives the thrust 4 M / (π R)."""
    state = member(radius=4e6, angle_deg=180, supports="hinged", braced=True).statics(
        Load(M=1), points=3, theory="classical"
    )
    assert state.N[1] == pytest.approx(-4 / (np.pi * 4e6), rel=1e-5)
