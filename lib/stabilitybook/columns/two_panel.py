"""Kim's μ for a column in two panels, for whole curves at once."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, broadcast, numbers, option
from stabilitybook.columns._restraints import Node
from stabilitybook.columns._roots import interpolation
from stabilitybook.columns._steps import D, E, Matrix, bulge, from_half_angle
from stabilitybook.columns._sweep import NOTHING, State, cross, first_minor, restrain
from stabilitybook.columns.column import Column, Panel
from stabilitybook.columns.ends import END_CASES, HOLDS, end_case, end_factor

MAX_POINTS = 2_000_000
_BATCH = 4096  # keeps the work arrays in the processor's cache
_FEW = 12  # fewer columns than this are quicker one at a time
_TOLERANCE = 1e-13


def _matrix(z: FloatArray, l: FloatArray, f: FloatArray) -> Matrix[FloatArray]:
    """The step down a whole panel, for an array of z below (2π)², where it would buckle between clamps."""
    h = np.maximum(np.sqrt(np.abs(z)) / 2, 1e-30)
    cos, sin, sech = np.cos(h), np.sin(h), np.ones_like(h)
    if (taut := z < 0).any():  # the hyperbolic functions, divided by cosh h
        cos[taut], sin[taut], sech[taut] = 1, np.tanh(h[taut]), 1 / np.cosh(np.minimum(h[taut], 100))
    g = np.where(h < 1, bulge(z / 4) * sech, (sin - h * cos) / (np.copysign(h, z) * h * h))
    return from_half_angle(z, l, f, sech * sech, cos, sin / h, g)


def _sweep(z: FloatArray, l: FloatArray, f: FloatArray, nodes: list[Node]) -> tuple[FloatArray, FloatArray]:
    """How many roots lie below the trial load, and |determinant|. Arrays are indexed [panel, point]."""
    state: State[FloatArray] = [np.array(x) for x in NOTHING]
    minors = []
    for i in (0, 1):
        state, matrix = restrain(state, nodes[i]), _matrix(z[i], l[i], f[i])
        minors.append(first_minor(state, matrix))
        state = cross(state, matrix)
        minors.append(state[D])
    determinant = restrain(state, nodes[-1])[E]  # in none of Kim's cases can the bottom deflect
    negative = np.array([*minors, determinant]) < 0
    return negative[0] + (negative[1:] != negative[:-1]).sum(axis=0), np.abs(determinant)


def _lowest(l: FloatArray, EI: FloatArray, force: FloatArray, nodes: list[Node]) -> FloatArray:
    """The lowest load factor of every column, or NaN where a column needs the care of `Column`."""
    z, f = force * l * l / EI, l / EI
    # No column is weaker than a cantilever of its least EI under its greatest force,
    # nor stronger than one of its panels between clamps.
    new = 0.9 * (math.pi / 2) ** 2 * EI.min(axis=0) / force.max(axis=0)
    other = ceiling = (1 - 1e-9) * (2 * math.pi) ** 2 / z.max(axis=0)
    (n_new, f_new), (n_other, f_other) = (_sweep(x * z, l, f, nodes) for x in (new, other))
    bracketed = n_other > 0
    trial = np.sqrt(new * other)
    for _ in range(60):
        n_trial, f_trial = _sweep(trial * z, l, f, nodes)
        same = (n_trial > 0) == (n_new > 0)
        latest, far = np.array([new, f_new, n_new]), np.array([other, f_other, n_other])
        (old, f_old, n_old), (other, f_other, n_other) = np.where(same, [latest, far], [far, latest])
        new, f_new, n_new = trial, f_trial, n_trial
        with np.errstate(all="ignore"):  # a step that is not finite is not trusted either
            margin = np.minimum(_TOLERANCE * new / np.abs(other - new), 0.5)
            step, trusted = interpolation((new, other, old), (f_new, -f_other, f_old))
        if (converged := (margin == 0.5) | ~bracketed).all():
            break
        trusted &= (n_new + n_other == 1) & (n_old == n_new)
        trial = np.where(trusted, new + np.clip(step, margin, 1 - margin) * (other - new), np.sqrt(new * other))
    root = np.where(f_new < f_other, new, other)
    # Two roots close together cost this short cut half its digits.
    alone = _sweep(np.minimum(root * (1 + 1e-4), ceiling) * z, l, f, nodes)[0] == 1
    return np.where(converged & bracketed & alone, root, np.nan)


def two_panel_mu(
    q: ArrayLike, c: ArrayLike, case: int | str = 1, supported: bool = False, length_ratio: ArrayLike = 1.0
) -> Any:
    """Kim's μ, equation (33), for a column in two panels with a load on top of each.

    `q`, `c` and `length_ratio` broadcast against one another, to at most 2,000,000 points.

    Parameters
    ----------
    q : float or array
        P_1/P_0, the load at the joint over the load at the top, from −1e12 up. At inf the upper panel carries
        nothing, and below −1 the lower panel is in tension.
    c : float or array
        EI_1/EI_2, the upper panel's stiffness over the lower's, from 1e-12 to 1e12.
    case : int or str
        The ends: a key of `END_CASES`, or its name, such as "pinned-fixed".
    supported : bool
        Whether the joint has a rigid support (Kim's second kind of column).
    length_ratio : float or array
        l_1/l_2, the upper panel's length over the lower's, from 1e-9 to 1e9.

    Returns
    -------
    float or ndarray
        μ, as `Column.mu` defines it. It is negative once the mean force is.

    Examples
    --------
    >>> two_panel_mu([0, 1, float("inf")], 1).round(4)
    array([1.    , 0.9934, 0.9456])
    """
    top, bottom = END_CASES[end_case(case)]
    supported = option("supported", supported, (False, True))
    arrays = broadcast(
        q=numbers("q", q, least=-1e12, infinite=True),
        c=numbers("c", c, least=1e-12, most=1e12),
        length_ratio=numbers("length_ratio", length_ratio, least=1e-9, most=1e9),
    )
    if arrays[0].size > MAX_POINTS:
        raise ValueError(f"q, c and length_ratio may broadcast to {MAX_POINTS} points, got {arrays[0].size}")
    qs, cs, ratios = (a.ravel() for a in arrays)
    ones = np.ones_like(qs)
    l, EI = np.array([ratios, ones]) / (1 + ratios), np.array([cs, ones])
    force = np.array([1 / np.maximum(1 + qs, 1), np.minimum(1 + qs, 1)])
    factors = np.full(qs.size, np.nan)
    if qs.size >= _FEW:
        held = (HOLDS[top], (supported, False), HOLDS[bottom])
        nodes = [Node(math.inf if sideways else 0.0, math.inf if turning else 0.0) for sideways, turning in held]
        for start in range(0, qs.size, _BATCH):
            part = slice(start, start + _BATCH)
            factors[part] = _lowest(l[:, part], EI[:, part], force[:, part], nodes)
    for i in np.flatnonzero(np.isnan(factors)):
        panels = [Panel(l[0, i], cs[i], force[0, i]), Panel(l[1, i], 1, force[1, i] - force[0, i])]
        factors[i] = Column(panels, top, bottom, [1] if supported else []).load_factors()[0]
    mu = factors * (force * l).sum(axis=0) / (EI * l).sum(axis=0) / (end_factor(top, bottom) * math.pi**2)
    return mu.reshape(arrays[0].shape)[()]
