"""Golovin's exact plane-stress solution for a curved bar of rectangular section.

The load is split into a pure couple and a force through the centre of curvature. Both solutions are written
in x = ln(r/√(r1 r2)), which runs from −w/2 to w/2 with w = ln(r2/r1); in that form the terms that cancel in
a slender bar can be removed by hand.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray
from stabilitybook.curved_stress._round import Round
from stabilitybook.curved_stress._stack import Stack
from stabilitybook.curved_stress.results import Forces, Stresses, in_plane

_EXP_SERIES = [1 / math.factorial(k) for k in range(13, 2, -1)]


def _exp_tail(z: ArrayLike) -> FloatArray:
    """exp(z) − 1 − z − z²/2."""
    x = np.asarray(z, dtype=float)
    return np.where(abs(x) < 0.2, x**3 * np.polyval(_EXP_SERIES, x), np.expm1(x) - x - x * x / 2)


def rectangle(stack: Stack | Round, y: FloatArray, forces: Forces) -> Stresses:
    """The stresses at the distance `y` from the inner edge, in a stack of one width."""
    r1, r2, h, b = stack.r1, stack.r[-1], stack.y[-1], stack.b[0]
    radius, (moment, normal, shear) = r1 + y, forces
    w = math.log1p(h / r1)
    from_inner, to_outer = np.log1p(y / r1), np.log1p((h - y) / radius)
    x = (from_inner - to_outer) / 2
    excess = float(_exp_tail(w) - _exp_tail(-w)) / 2  # sinh w − w

    # A unit couple: σr is proportional to p = exp(−2x) + (2x/w) sinh w − cosh w, and σ to p + dp/dx.
    # p is expanded about the nearer edge, where it is zero.
    def slope(at: FloatArray) -> FloatArray:
        return 2 * excess / w - 2 * np.expm1(-2 * at)

    edge, step = np.where(x < 0, -w / 2, w / 2), np.where(x < 0, from_inner, -to_outer)
    p = step * slope(edge) + np.exp(-2 * edge) * (2 * step**2 + _exp_tail(-2 * step))
    scale = -w / (b * r1 * r2 * excess * (excess + 2 * w))
    couple_radial, couple_tangential = scale * p, scale * (p + slope(x))

    # A unit force through the centre: σr/N and τ/Q share the shape (cosh w − cosh 2x)/r.
    scale_force = 1 / (b * radius * (2 * w * math.sinh(w / 2) ** 2 - excess))
    force_radial = scale_force * 2 * np.sinh(from_inner) * np.sinh(to_outer)
    force_tangential = force_radial - scale_force * 2 * np.sinh(2 * x)

    rg = stack.rg
    tangential = moment * couple_tangential + normal * (force_tangential - rg * couple_tangential)
    first, rest = moment * couple_radial, normal * (force_radial - rg * couple_radial)
    second = normal * y / (b * h * radius)
    terms = first, second, rest - second
    return in_plane(radius, np.full_like(radius, b), tangential, first + rest, shear * force_radial, terms)
