"""Taper, hinges, a bed, shear, springs, weight and a bow all at once, against Runge–Kutta shooting."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from stabilitybook.columns import Column, Panel

Y, TURN, FORCE, MOMENT = range(4)
ZERO_AT = {"pinned": (Y, MOMENT), "fixed": (Y, TURN), "guided": (TURN, FORCE), "free": (FORCE, MOMENT)}


def mixed_column(rng):
    def panel():
        a, b = rng.uniform(0.5, 3), rng.uniform(-0.6, 0.6)
        return Panel(
            rng.uniform(0.5, 1.5),
            (lambda x: a * np.exp(b * x * x)) if rng.random() < 0.6 else a,
            rng.uniform(0.2, 1),
            rng.choice([0, 0.4]),
            lateral_load=rng.uniform(-0.01, 0.01),
            foundation=rng.choice([0, rng.uniform(1, 30)]),
            shear_stiffness=rng.choice([None, rng.uniform(40, 200)]),
        )

    top, bottom = rng.choice(list(ZERO_AT)), rng.choice(["pinned", "fixed"])
    hinges = [1] if top != "free" and rng.random() < 0.6 else []
    springs = {1: rng.uniform(1, 9), 2: rng.uniform(1, 9)}
    return Column([panel(), panel(), panel()], top, bottom, lateral_springs=springs, hinges=hinges)


def shoot(column, factor, bow_slope=lambda s: 0):
    """Conditions and the state at each node, with a column for each unknown and a last one for the loads and bow."""
    free = [i for i in range(4) if i not in ZERO_AT[column.top]]
    state = np.zeros((4, 3 + len(column.hinges)))
    state[free, [0, 1]] = 1
    own, conditions, states, force = np.eye(state.shape[1])[-1], [], [], 0
    for node, (top, p) in enumerate(zip(column.nodes, column.panels, strict=False)):
        force += p.load
        state[FORCE] += column.lateral_springs.get(node, 0) * state[Y]
        if node in column.hinges:
            conditions.append(state[MOMENT].copy())
            state[TURN, 2] += 1
        states.append(state.copy())

        def rates(x, flat, p=p, top=top, force=force):
            y, turn, H, m = flat.reshape(4, -1)
            N, S = factor * (force + p.distributed_load * x), p.shear_stiffness or np.inf
            shear = (H + N * (turn + own * bow_slope(top + x))) / (1 - N / S)
            EI = p.EI(x) if callable(p.EI) else p.EI
            return np.ravel([turn + shear / S, m / EI, p.foundation * y - own * factor * p.lateral_load, -shear])

        state = solve_ivp(rates, (0, p.length), state.ravel(), "DOP853", rtol=1e-11, atol=1e-13).y[:, -1].reshape(4, -1)
        force += p.distributed_load * p.length
    return np.vstack([*conditions, state[list(ZERO_AT[column.bottom])]]), np.array(states)


@pytest.mark.parametrize("seed", range(10))
def test_roots_and_response(seed):
    column = mixed_column(np.random.default_rng(seed))
    first, second = column.load_factors(2)
    near = [1 - 1e-7, 1 + 1e-7]
    trials = [
        *np.linspace(0, 0.9 * first, 5),
        *np.multiply(first, near),
        (first + second) / 2,
        *np.multiply(second, near),
    ]
    signs = np.sign([np.linalg.det(shoot(column, factor)[0][:, :-1]) for factor in trials])
    assert (signs / signs[0]).tolist() == [1] * 6 + [-1] * 3 + [1]

    conditions, states = shoot(column, 0.6 * first, lambda s: 0.004 * np.cos(2 * s))
    states = states @ np.append(np.linalg.solve(conditions[:, :-1], -conditions[:, -1]), 1)
    bent = column.response(bow=lambda s: 0.002 * np.sin(2 * s), load_factor=0.6 * first)
    assert bent.deflection(column.nodes[:-1]) == pytest.approx(states[:, Y], rel=1e-7, abs=1e-11)
    assert bent.moment(column.nodes[:-1]) == pytest.approx(-states[:, MOMENT], rel=1e-7, abs=1e-11)
    assert bent.reactions[2] == pytest.approx(-column.lateral_springs[2] * states[2, Y], rel=1e-7)
