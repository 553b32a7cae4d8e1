"""The lowest modes of all: global, distortional or local.

Between forks and under uniform stress, every mode is one sine wave, and the strips give it. For other ends and loads:

- the strips, under the stresses of the worst sections, give a cautious estimate of the short waves;
- the rod gives the global modes, with all that they gain from the ends and from the shape of the load. Each then
  loses the share that distortion and shear take, in the strips, from a sine wave like it.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.eigen import Buckling, rod_buckling, sine_factors
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.plates import torsion_ratio
from stabilitybook.curved_buckling.rod import Rod, WallRod
from stabilitybook.curved_buckling.shallow import sinking_ratio
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.strips import Wave, strips_of
from stabilitybook.curved_buckling.validity import STRAIN, check_buckling, check_full_theory, too_few
from stabilitybook.curved_buckling.waves import Prestress, Stressed, lowest_waves, stressed_stations

LONGEST = 1e5  # half-waves of more section sizes than this leave the section as it is, and are lost in round-off
RIPPLE = 0.3  # a mode of the strips with more distortion than this is none of the rod's


class Found(NamedTuple):
    """A factor and its mode: mode `number` of the rod's, or else a `wave` of the strips.

    A mode of the rod may have a wave too, which shows what happens to its section.
    """

    factor: float
    rod_modes: Buckling | None
    number: int
    stressed: Stressed | None = None
    wave: Wave | None = None


def classical_modes(rod: Rod, span: Span, load: Load, count: int, formulation: str = "energy") -> list[Found]:
    """The lowest modes of a section that keeps its shape."""
    modes = rod_buckling(rod, span, load, count, formulation)
    if modes.failure:
        raise ValueError(modes.failure)
    if (found := int(np.isfinite(modes.factors).sum())) < count:
        raise too_few(found)
    return [Found(factor, modes, i) for i, factor in enumerate(modes.factors.tolist())]


def lowest_modes(rod: WallRod, span: Span, load: Load, count: int) -> list[Found]:
    """The lowest modes of the member as it is, or a refusal."""
    check_full_theory(rod)
    prestress = Prestress(solid(rod), span, load)
    found = modes_below(rod, prestress, count, math.inf)
    if found and found[0].rod_modes and found[0].rod_modes.failure:
        raise ValueError(found[0].rod_modes.failure)
    if span.is_arch and found:
        lowest = found[0]
        thrust = lowest.rod_modes.thrust(lowest.number) if lowest.rod_modes else None
        ratio = sinking_ratio(prestress, lowest.factor, thrust)
        found = [each._replace(factor=ratio * each.factor) for each in found]
    check_buckling(prestress, found[0].factor if found else math.inf)
    if len(found) < count:
        raise too_few(len(found))
    return found


def modes_below(rod: WallRod, prestress: Prestress, count: int, bound: float) -> list[Found]:
    """Up to `count` of the lowest modes with factors below `bound`, leaving out all movement before buckling."""
    strips, span = strips_of(rod), prestress.span
    if not (strain := np.abs(prestress.strains).max()) > 1e-200:
        return []
    bound = min(bound, 10 * STRAIN / strain)
    step, first = (1 / rod.radius, 2) if span.is_ring else (np.pi / prestress.length, 1)
    # Strips carry their stresses in their midlines, so they cannot tip a single flat wall that is bent across itself.
    if prestress.is_uniform and strips.contour.folds and prestress.length < LONGEST * rod.size:
        (stressed,) = stressed_stations(strips, prestress, bound)
        waves = lowest_waves(stressed, step, first, count, bound, lambda _: True)
        return [Found(wave.factor, None, 0, stressed, wave) for wave in waves]

    modes = rod_buckling(prestress.rod, span, prestress.load, count)
    factors = [factor for factor in modes.factors.tolist() if factor < math.inf]
    stations = stressed_stations(strips, prestress, min([bound, *factors[count - 1 :]]))
    found = [_global(prestress.rod, stations, modes, i) for i in range(len(factors))]
    found = sorted((each for each in found if each.factor < bound), key=lambda each: each.factor)
    first = max(first, round(np.pi / (1e3 * rod.size) / step))  # no ripple is longer
    for stressed in stations:
        bound = found[-1].factor if len(found) == count else bound

        def is_new(wave: Wave, stressed: Stressed = stressed) -> bool:
            if strips.distortion(wave) > RIPPLE or len(factors) < count:
                return True
            return bool(stressed.rigid(prestress.rod, np.array([wave.k]))[0, 0] > 1.5 * factors[-1])

        waves = lowest_waves(stressed, step * _off_one(step * rod.radius), first, count, bound, is_new)
        found += [Found(wave.factor, None, 0, stressed, wave) for wave in waves]
        found = sorted(found, key=lambda each: each.factor)[:count]
    return found


def _off_one(n: float) -> float:
    """One wave to a full circle is a rigid motion. This stretches waves whose multiples would come too near to it."""
    return 1.001 if abs(n * max(1, round(1 / n)) - 1) < 5e-4 else 1.0


def _global(rod: Rod, stations: list[Stressed], modes: Buckling, i: int) -> Found:
    """Mode i of the rod, less the largest share that the strips take from it.

    They are asked at the mode's own wavelength. If the ends or the load let it reach a higher stress than that sine
    wave does, they are also asked at the shorter wave that reaches this stress, which distorts more.
    """
    classical, n = float(modes.factors[i]), modes.waves(i)
    found = [Found(classical, modes, i)]
    if n * rod.size * LONGEST < np.pi * rod.radius:
        return found[0]
    ladder = n * 1.5 ** np.arange(5)
    ks = np.where(np.abs(ladder - 1) < 0.01, 1.01, ladder) / rod.radius
    tables = [stressed.rigid(rod, ks) for stressed in stations]
    least = min(table[0, 0] for table in tables)
    for stressed, table in zip(stations, tables, strict=True):
        if table[0, 0] > max(classical, 1.01 * least) or least > 1e3 * classical:
            continue
        # A higher mode of the rod may belong to a higher branch of the same wave.
        branch = int(np.abs(np.log(table[0] / classical)).argmin()) if i else 0
        rigid, asked = table[:, branch], [(ks[0], table[0, branch])]
        if 1.2 * rigid[0] < classical < rigid[-1] and (np.diff(rigid) > 0).all():
            asked.append((np.exp(np.interp(np.log(classical), np.log(rigid), np.log(ks))), classical))
        for k, factor in asked:
            for wave in stressed.buckle(k, branch + 1)[branch:]:
                found.append(Found(_corrected(stressed, wave, classical / factor), modes, i, stressed, wave))
    return min(found, key=lambda each: each.factor)


def _corrected(stressed: Stressed, wave: Wave, gain: float) -> float:
    """A factor of the strips, times the rod's `gain` over the same sine wave. A mere ripple gains nothing."""
    rigid_share = min(1.0, max(0.0, 2 - stressed.strips.distortion(wave) / RIPPLE))
    return float(wave.factor * gain**rigid_share)


def curve(rod: Rod, span: Span, load: Load, waves: FloatArray, classical: bool) -> FloatArray:
    """The lowest factor for each number of waves to a full circle, under the stresses of the worst section."""
    if classical or not isinstance(rod, WallRod):
        return _sines(Prestress(rod, span, load), load, waves)
    check_full_theory(rod)
    strips, prestress, ks = strips_of(rod), Prestress(solid(rod), span, load), waves / rod.radius
    factors = np.full(len(ks), np.inf)
    short = np.flatnonzero(ks * rod.size * LONGEST > np.pi)
    if len(short) < len(ks) or not strips.contour.folds:
        factors = _sines(prestress, load, waves)
    gains = np.ones(len(ks))
    if load.behaviour != "dead":  # the strips' loads are dead
        turning, dead = (_sines(prestress, each, waves) for each in (load, replace(load, behaviour="dead")))
        np.divide(turning, dead, out=gains, where=np.isfinite(dead) & np.isfinite(turning))
    for stressed in stressed_stations(strips, prestress, STRAIN / (np.abs(prestress.strains).max() + 1e-200)):
        for i in short:
            for wave in stressed.buckle(ks[i]):
                factors[i] = min(factors[i], _corrected(stressed, wave, gains[i]) if gains[i] != 1 else wave.factor)
    return factors


def _sines(prestress: Prestress, load: Load, waves: FloatArray) -> FloatArray:
    none = np.zeros(1)
    even = (station.resultants._replace(T=none, Qx=none, Qy=none) for station in prestress.stations())
    return np.min([sine_factors(prestress.rod, resultants, load, waves, "energy") for resultants in even], axis=0)


@lru_cache(maxsize=64)
def solid(rod: WallRod) -> WallRod:
    """The rod with the torsional stiffness of its solid walls."""
    ratio = torsion_ratio(rod.section)
    return rod if ratio == 1 else replace(rod, G=ratio * rod.G)
