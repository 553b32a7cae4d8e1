"""Ono's three stresses, and the places where they can peak. `y` is the distance from the inner edge."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_stress._round import Round
from stabilitybook.curved_stress._stack import IntArray, Stack
from stabilitybook.curved_stress.results import Forces, Stresses, in_plane


def divisor(width: FloatArray) -> FloatArray:
    """At the edge of a round bar the integrals vanish faster than the width, and their quotient is zero."""
    return np.where(width > 0, width, np.inf)


def curved(stack: Stack | Round, y: FloatArray, layer: IntArray, forces: Forces) -> Stresses:
    """Equations (1) to (36), for any layer of any stack."""
    M, N, Q = forces
    (A, S, T, U), from_outside = stack.sums(y, layer)
    width = stack.width(y, layer)
    r, b, F, r0 = stack.r1 + y, divisor(width), stack.F, stack.r0
    Fe = F * stack.e
    tangential = N / F + M * (stack.y0 - y) / (Fe * r)
    shear = Q * (r0 * S / (b * Fe * r * r))
    first = M * (T / (b * Fe * r))
    second = N * (A / (b * F * r))
    third = -N * (r0 * U / (b * Fe * r))
    # Summed from the outer edge, the last two terms differ by ∓N/(b r) from those summed from the inner edge.
    shift = from_outside * N / (b * r)
    return in_plane(r, width, tangential, first + second + third, shear, (first, second + shift, third - shift))


def straight(stack: Stack | Round, y: FloatArray, layer: IntArray, forces: Forces) -> Stresses:
    """The stresses that a straight beam of the same section would have."""
    M, N, Q = forces
    b = stack.width(y, layer)
    tangential = N / stack.F + M * (stack.yg - y) / stack.I
    shear = Q * (stack.sums(y, layer)[0].S / (divisor(b) * stack.I))
    none = np.zeros_like(tangential)
    return in_plane(stack.r1 + y, b, tangential, none, shear, (none, none, none))


def _bisect(f: Callable[[float], float], low: float, high: float) -> float:
    """The root between two points of opposite sign. It takes microseconds; importing SciPy's takes half a second."""
    rising = f(low) < 0
    for _ in range(64):
        middle = (low + high) / 2
        low, high = (middle, high) if (f(middle) < 0) == rising else (low, middle)
    return (low + high) / 2


def _radial_turning_points(
    a: float, depth: float, slope: float, shear_step: float, couple: float, force: float
) -> list[float]:
    """The steps s into one layer, of inner radius `a`, at which the whole radial stress is stationary.

    In a layer, r² dσr/dr has the form c1 + c2 ln r + c3/r, and equals `slope` at s = 0. That form turns at
    most once, so it has at most one root on each side of the turn, and none can be missed.
    """

    def gradient(s: float) -> float:
        log = math.log1p(s / a)
        return slope - couple * log - force * (s / (a + s) - log + shear_step * s / (a * (a + s)))

    ends = [0.0, depth]
    if force != couple and 0 < (turn := (force * shear_step + couple * a) / (force - couple)) < depth:
        ends.insert(1, turn)
    return [_bisect(gradient, low, high) for low, high in pairwise(ends) if (gradient(low) < 0) != (gradient(high) < 0)]


def _sampled_candidates(bar: Round, M: float, N: float) -> tuple[FloatArray, IntArray]:
    """Each zone's faces, and the highest radial and shear stress in it, found by closing in on a fine scan."""
    count = len(bar.h)
    layer = np.tile(np.arange(count), 2)
    rows, low, high = np.arange(2 * count), bar.y[layer], bar.y[layer + 1]
    for points in (201, 41, 41, 41, 41):
        # Crowded towards the ends, where the width changes fastest.
        y = low[:, None] + (high - low)[:, None] * np.sin(np.linspace(0, np.pi / 2, points)) ** 2
        found = curved(bar, y, layer[:, None], Forces(M, N, 1.0))
        best = abs(np.vstack([found.radial[:count], found.shear[count:]])).argmax(axis=1)
        low, high = y[rows, np.maximum(best - 1, 0)], y[rows, np.minimum(best + 1, points - 1)]
    return np.concatenate([bar.y[:-1], bar.y[1:], y[rows, best]]), np.tile(layer, 2)


def peak_candidates(stack: Stack | Round, M: float, N: float) -> tuple[FloatArray, IntArray]:
    """Every place where a stress can peak: both faces of each layer, and the stationary points between."""
    if isinstance(stack, Round):
        return _sampled_candidates(stack, M, N)
    each = np.arange(len(stack.b))
    radial_step, shear_step = stack.stationary()
    layers, steps = [each, each], [radial_step, shear_step]
    if N != 0:
        # Radial equilibrium reads r dσr/dr = σ − σr − ∂τ/∂φ, and ∂τ/∂φ is the shear formula with N for Q.
        face = curved(stack, stack.y[:-1], each, Forces(M, N, N))
        slope = face.radius * (face.tangential - face.radial - face.shear)
        scale = stack.r0 / (stack.F * stack.e)
        couple, force = scale * M, scale * N * stack.rg
        rows = np.column_stack([stack.r[:-1], stack.h, slope, shear_step]).tolist()
        for i, (a, depth, start, peak) in enumerate(rows):
            roots = _radial_turning_points(a, depth, start, peak, couple, force)
            layers.append(np.full(len(roots), i))
            steps.append(np.array(roots))
    layer, step = np.concatenate(layers), np.concatenate(steps)
    inside = (step > 0) & (step < stack.h[layer])
    y = np.concatenate([stack.y[:-1], stack.y[1:], (stack.y[layer] + step)[inside]])
    return y, np.concatenate([each, each, layer[inside]])
