"""A member's worst sections, and the search among whole numbers of half-waves for the lowest modes of their strips."""

import math
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.eigen import degrees
from stabilitybook.curved_buckling.harmonic import ring_state, wave_shapes
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.ritz import basis_of, static_state
from stabilitybook.curved_buckling.rod import Resultants, Rod
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.strips import Strips, Wave, at_wave

STRIDE = 1.3  # between the numbers of half-waves that are tried first; a trough between two is under 4% deep
MARGIN = 1.06
PATCH = 1.5  # a point load presses on a ripple as if spread over half of this many section sizes


class Station(NamedTuple):
    """A section: its place as a share of the span (None if all are alike), its resultants, the point loads
    (Px, Py) on it, and whether its shear matters.
    """

    share: float | None
    resultants: Resultants
    patch: FloatArray
    sheared: bool


class Prestress:
    """The linear solution: the `state` of the member, and its resultants at the `shares` of the span that matter.

    Those keep half a section's size from the ends, where a support holds the walls and no ripple has its crest.
    """

    def __init__(self, rod: Rod, span: Span, load: Load) -> None:
        self.rod, self.span, self.load, self.length = rod, span, load, rod.radius * span.angle
        if span.is_ring:
            self.shares, (self.state, self.resultants) = np.array([0.5]), ring_state(rod, load)
            return
        basis = basis_of(rod, span, degrees(span, 1)[1])
        amounts, resultants = static_state(rod, basis, load)
        end = min(0.25, rod.size / 2 / self.length)
        self.shares = np.array([0.5])
        if not self.is_uniform:
            self.shares = np.concatenate([np.linspace(end, 1 - end, 25), *(np.add(span.joints, d) for d in (0, 1e-8))])
        self.state = basis.combined(amounts)
        self.resultants = Resultants(*np.array(resultants) @ basis.mesh.interpolation(self.shares).T)

    @cached_property
    def is_uniform(self) -> bool:
        """Whether only end loads act, between forks, and stress every section alike."""
        load, straight = self.load, self.span.angle < 1e-9
        forks = self.span.ends == ("fork", "fork") and not self.span.is_arch
        return forks and not (
            load._forces.any() or load._twists or load.M2 not in (None, load.M) or (load.N and not straight)
        )

    @cached_property
    def strains(self) -> FloatArray:
        """The strain at each end of a wall (rows) and each share."""
        return self.rod.strains(self.resultants)

    def stations(self, shear: FloatArray | None = None) -> list[Station]:
        """The sections where some wall is most compressed, where point loads act, or where `shear` is largest.

        Of sections that are loaded alike, only one is given.
        """
        strains, patches = self.strains, self._patches()
        found = strains.argmin(1)[strains.min(1) < -0.02 * np.abs(strains).max()].tolist() or [strains.min(0).argmin()]
        found += [*range(len(self.shares) - 2 * len(self.span.joints), len(self.shares))]
        shear = np.zeros(len(self.shares)) if shear is None else shear
        found += [shear.argmax()] if shear.any() else []
        marks = np.vstack([part / (np.abs(part).max() or 1) for part in (strains, shear[None], patches)]).round(3)
        distinct = {tuple(marks[:, i].tolist()): i for i in found}.values()
        shares, table = self.shares if np.ptp(marks, axis=1).any() else [None] * len(shear), np.array(self.resultants)
        return [Station(shares[i], Resultants(*table[:, [i]]), patches[:, i], bool(shear[i])) for i in distinct]

    def _patches(self) -> FloatArray:
        """At each share, the point loads within reach of one ripple. An end takes its own through its plate."""
        if not self.load.point_loads:
            return np.zeros((2, len(self.shares)))
        z, *forces = np.transpose(self.load.point_loads)
        reach = PATCH * self.rod.size
        near = np.cos(np.pi * np.clip((z[:, None] - self.shares * self.length) / reach, -0.5, 0.5)) ** 2
        held = np.sin(np.pi * np.clip(np.minimum(z, self.length - z) / reach, 0, 0.5)) ** 2
        return (forces * held) @ near


class Stressed:
    """The strips under the stresses of one station, as if those held all along the member."""

    def __init__(self, strips: Strips, station: Station, load: Load) -> None:
        self.strips, self.station, s, sheared = strips, station, station.resultants, station.sheared
        stresses = strips.unit_stresses[:2] @ np.concatenate([s.N, s.Mx, s.My, s.Mw])
        patch = np.zeros_like(stresses)
        if any(load.q) or station.patch.any():
            across = strips.line_stresses(load._point)[:2]
            stresses, patch = stresses + across @ load.q, across @ station.patch
        flow = strips.shear_flows[:, :2] @ np.concatenate([s.Qy, s.Qx]) if sheared else 0 * patch[0]
        self._even = strips.geometric(*stresses)
        self._patch = strips.geometric(*patch) if patch.any() else None
        self._slant = strips.slanting(flow) if sheared else None
        # A wall is at least as stiff as this in a wave of length 2π, over its worst compression in any direction.
        worst = np.maximum(0, -stresses).sum(0) + np.abs(patch).sum(0) / strips.rod.size + np.abs(flow)
        self.weakest = 0.5 / (worst / strips.plate_stiffness).max(initial=1e-300)

    def matrix(self, k: float) -> np.ndarray:
        """The geometric matrix. Shear counts in ripples only: over a longer wave it comes with a change of moment."""
        matrix, size = at_wave(self._even, k), self.strips.rod.size
        if self._patch is not None:
            matrix += 2 * min(k / np.pi, 1 / (PATCH * size)) * at_wave(self._patch, k)
        return matrix + at_wave(self._slant, k) if self._slant is not None and k * size > np.pi / 2 else matrix

    def buckle(self, k: float, count: int = 1) -> list[Wave]:
        """The lowest modes with the wave number k."""
        return self.strips.buckle(k, self.matrix(k), count)

    def rigid(self, rod: Rod, k: FloatArray) -> FloatArray:
        """The factors that the same stresses give, for each k, if the walls move only as `rod` lets them."""
        f, rigid = wave_shapes(rod, k * rod.radius), self.strips.contour.rigid
        shapes = np.concatenate([f.u, f.v, f.phi, f.w, f.px, f.py, f.psi], axis=1)
        matrices = np.array([rigid.T @ self.matrix(each).real @ rigid for each in k])
        return 1 / np.maximum(-rod.radius * np.linalg.eigvalsh(shapes.mT @ matrices @ shapes), 1e-300)


def stressed_stations(strips: Strips, prestress: Prestress, factor: float) -> list[Stressed]:
    """The strips at each worst section. Shear is left out where, at this factor, it costs a wall under about 2%."""
    s = prestress.resultants
    if prestress.is_uniform or prestress.span.is_ring:
        return [Stressed(strips, station, prestress.load) for station in prestress.stations()]
    shear = factor * (np.abs(strips.shear_flows[:, :2] @ [s.Qy, s.Qx]) / strips.shear_strength[:, None]).max(0)
    return [Stressed(strips, station, prestress.load) for station in prestress.stations(shear * (shear > 0.15))]


def lowest_waves(
    stressed: Stressed, step: float, first: int, count: int, bound: float, keep: Callable[[Wave], bool]
) -> list[Wave]:
    """Up to `count` modes below the factor `bound` that `keep` accepts, among k = step × (first, first + 1, ...)."""
    strips, tried, best = stressed.strips, dict[int, float](), list[Wave]()

    def visit(m: int) -> None:
        nonlocal best, bound
        tried[m], matrix = math.inf, stressed.matrix(m * step)
        if not strips.is_stable(m * step, matrix, MARGIN * bound):
            waves = [*filter(keep, strips.buckle(m * step, matrix, count))]
            tried[m] = waves[0].factor if waves else math.inf
            best = sorted(best + [wave for wave in waves if wave.factor < bound], key=lambda wave: wave.factor)[:count]
            bound = best[-1].factor if len(best) == count else bound

    # The longest wave and a square ripple are the likeliest, and a low bound spares most of the other solutions.
    m = first
    for likely in {first, max(first, round(np.pi / strips.rod.size / step))}:
        visit(likely)
    while (m * step) ** 2 * stressed.weakest < bound:
        if (m := max(m + 1, round(STRIDE * m))) not in tried:
            visit(m)
    while True:  # halve the gaps beside every trough, and beside every mode that is among the best
        ms = sorted(tried)
        factors = [math.inf, *(tried[m] for m in ms), math.inf]
        trough = [
            f <= bound or f <= min(a, b, MARGIN * bound)
            for a, f, b in zip(factors, factors[1:], factors[2:], strict=False)
        ]
        gaps = [
            (a + b) // 2 for (a, b), near in zip(pairwise(ms), pairwise(trough), strict=True) if b > a + 1 and any(near)
        ]
        if not gaps:
            return best
        for m in gaps:
            visit(m)
