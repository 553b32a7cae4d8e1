"""The lowest modes of all: global, distortional or local.

Between forks and under uniform stress, and in a ring, every mode is one sine wave, and the strips give it. For other
ends and loads, the strips under the stresses of the worst sections are asked first. If they find no ripple near the
rod's lowest mode, and take little from a sine wave like it, the answer is that mode less this share. That is the
quick case of most rolled beams and columns. Otherwise the strips are solved over the whole member.
"""

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.eigen import rod_buckling, sine_factors
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.plates import across_the_grain, counted_in_a_sine, torsion_losses
from stabilitybook.curved_buckling.rod import Fields, Rod, WallRod
from stabilitybook.curved_buckling.shallow import sinking_ratio
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.strips import Strips, Wave, strips_of
from stabilitybook.curved_buckling.validity import STRAIN, check_buckling, check_full_theory, too_few
from stabilitybook.curved_buckling.waves import Prestress, Stressed, lowest_waves
from stabilitybook.curved_buckling.whole import Detail, WholeMember, WholeMode

LONGEST = 1e5  # half-waves of more section sizes than this leave the section as it is, and are lost in round-off
LONGEST_WHOLE = 400  # section sizes; round-off spoils the whole member beyond that, and the estimate stands
RIPPLE = 0.3  # a mode of the strips with more distortion than this is none of the rod's
WEAK = 0.8  # a curved member that keeps less of its classical factor distorts, even if too little to be seen
CLEAR, SLIGHT = 1.5, 0.05  # the quick case: ripples are this many times higher, and the rod loses less than this


class Found(NamedTuple):
    """A factor and its mode: either the rod's `shape`, or the `course` of the unknowns of `strips`.

    Both take shares of the span. `thrust` is the share of the mode that the normal force drives, where that is known.
    """

    factor: float
    shape: Callable[[FloatArray], Fields] | None = None
    strips: Strips | None = None
    course: Callable[[FloatArray], FloatArray] | None = None
    half_wavelength: float | None = None
    thrust: Callable[[], float] | None = None
    weakened: Callable[[], bool] = bool


def classical_modes(rod: Rod, span: Span, load: Load, count: int, formulation: str = "energy") -> list[Found]:
    """The lowest modes of a section that keeps its shape."""
    modes = rod_buckling(rod, span, load, count, formulation)
    if modes.failure:
        raise ValueError(modes.failure)
    if (found := int(np.isfinite(modes.factors).sum())) < count:
        raise too_few(found)
    return [Found(factor, partial(modes.shape, i)) for i, factor in enumerate(modes.factors.tolist())]


def lowest_modes(rod: WallRod, span: Span, load: Load, count: int) -> list[Found]:
    """The lowest modes of the member as it is, or a refusal."""
    check_full_theory(rod)
    prestress = Prestress(solid(rod), span, load)
    found = modes_below(rod, prestress, count, math.inf)
    if span.is_arch and found:
        ratio = sinking_ratio(prestress, found[0].factor, found[0].thrust() if found[0].thrust else None)
        found = [each._replace(factor=ratio * each.factor) for each in found]
    check_buckling(prestress, found[0].factor if found else math.inf)
    if len(found) < count:
        raise too_few(len(found))
    return found


def modes_below(rod: WallRod, prestress: Prestress, count: int, bound: float) -> list[Found]:
    """Up to `count` of the lowest modes with factors below `bound`, leaving out all movement before buckling."""
    if not (strain := np.abs(prestress.strains).max()) > 1e-200:
        return []
    bound = min(bound, 10 * STRAIN / strain)
    if prestress.is_uniform and prestress.length < LONGEST * rod.size and (strips := _sine_strips(rod)).contour.folds:
        stressed = Stressed(strips, prestress.stations()[0], prestress.load)
        waves = lowest_waves(stressed, np.pi / prestress.length, 1, count, bound, lambda _: True)
        found = [_sine(stressed, wave, prestress) for wave in waves]
        return _with_end_zones(stressed, prestress, found) if found else found
    found = _General(strips_of(rod), prestress, count, bound).modes()
    return sorted((each for each in found if each.factor < bound), key=lambda each: each.factor)[:count]


def _with_end_zones(stressed: Stressed, prestress: Prestress, sines: list[Found]) -> list[Found]:
    """The walls of a curved member cannot curl at its supports. If that costs over 5%, the whole member counts."""
    strips, length = stressed.strips, prestress.length
    if prestress.span.is_straight or length > LONGEST_WHOLE * strips.rod.size:
        return sines
    ends = [Detail(z, 3 * strips.rod.size, strips.rod.size / 3) for z in (0, length)]
    whole = WholeMember(strips, prestress.span, prestress.load, ends).modes(len(sines))
    if len(whole) < len(sines) or 1.05 * whole[0].factor > sines[0].factor:
        return sines
    return [_whole(strips, mode, length, stressed.rigid(prestress.rod, np.pi / length)[0]) for mode in whole]


class _General:
    """The search for a member whose modes are not single sine waves of the strips."""

    def __init__(self, strips: Strips, prestress: Prestress, count: int, bound: float) -> None:
        self.strips, self.prestress, self.count, self.bound = strips, prestress, count, bound
        self.rod_modes = rod_buckling(prestress.rod, prestress.span, prestress.load, count)
        self.factors = [factor for factor in self.rod_modes.factors.tolist() if factor < math.inf]
        self.highest = min([bound, *self.factors[count - 1 :]])
        self.stations = [Stressed(strips, station, prestress.load) for station in prestress.stations()]

    def modes(self) -> list[Found]:
        prestress, strips, span = self.prestress, self.strips, self.prestress.span
        ripples = self._ripples(30, self.count)
        sines = [_sine(stressed, wave, prestress) for stressed, wave in ripples]
        if span.is_ring or prestress.length > LONGEST_WHOLE * strips.rod.size:
            return self._estimates() + sines
        shear, squeeze = self._web_loads()
        if not ripples and max(shear.max(), squeeze) < 0.5:
            if not self.factors or self.factors[0] > 20 * self.bound:
                return []
            straight, twist = span.is_straight, self.factors[0] * np.abs(prestress.state.phi).max()
            pushed = span.ends[1] == "free" and (prestress.load.N or prestress.load.M)  # a loaded free edge is weak
            if straight and self.count == 1 and twist < 0.01 and not (pushed or self.rod_modes.failure):
                (estimate,) = self._estimates(shear.max() ** 2 + squeeze**2)
                if estimate.factor > (1 - SLIGHT) * self.factors[0]:
                    return [estimate]
        length, size = prestress.length, strips.rod.size
        # A half-wave needs two elements. The worst ripple may lie far from the worst section, so they reach far.
        elements = [(at.share, np.pi / 2 / wave.k) for at, wave in ripples + self._ripples(2, 1)]
        elements += [(prestress.shares[shear.argmax()], size / 3)] if shear.max() > 0.5 else []
        details = [Detail(length * share, 50 * element, element) for share, element in elements]
        if squeeze > 0.5:  # the wall under a point load bends sharply
            strips = strips_of(strips.rod, finer=3)
        classical = min(self.factors, default=math.inf)
        whole = WholeMember(strips, span, prestress.load, details).modes(self.count)
        # Strips carry their stresses in their midlines, so they cannot tip one flat wall that is bent across itself.
        if len(whole) < self.count or (not strips.contour.folds and whole[0].factor > 1.02 * classical):
            return self._estimates() + sines
        return [_whole(strips, mode, length, classical) for mode in whole]

    def _ripples(self, longest: float, count: int) -> list[tuple[Stressed, Wave]]:
        """For each station, its lowest distortional and local waves near or below the rod's factors.

        Their half-waves are at most `longest` section sizes.
        """
        rod, span = self.strips.rod, self.prestress.span
        step, first = (1 / rod.radius, 2) if span.is_ring else (np.pi / self.prestress.length, 1)
        if span.ends == ("fork", "fork") and span.is_straight and self.highest < self.bound:
            first = 2  # one half-wave is the rod's own mode, which `_loss` looks at
        n = step * rod.radius
        if not span.is_ring and abs(n * max(1, round(1 / n)) - 1) < 5e-4:  # one wave to a circle is a rigid motion
            step *= 1.001
        first = max(first, round(np.pi / (longest * rod.size) / step))

        def keep(wave: Wave) -> bool:
            return self.strips.distortion(wave.vector) > RIPPLE

        search = partial(lowest_waves, step=step, first=first, count=count, bound=CLEAR * self.highest, keep=keep)
        return [(stressed, wave) for stressed in self.stations for wave in search(stressed)]

    def _web_loads(self) -> tuple[FloatArray, float]:
        """The shear at each share, and the point loads, over low values of those that ripple a wall on their own.

        They bend the web as the member twists. Against the whole member, that costs at most about their squares.
        """
        strips, rod, s, load = self.strips, self.strips.rod, self.prestress.resultants, self.prestress.load
        contour, grain = strips.contour, across_the_grain(rod.E, rod.G)[0] / rod.E
        plate = np.pi**2 * rod.E * grain**0.75 * strips.points.t**3 / 12
        k = [
            1 / wall.width**2 if contour.edges & {wall.start, wall.end} else 5.34 / rod.size**2
            for wall in contour.strips
        ]
        strength = plate * np.repeat(k, [wall.points for wall in contour.strips])[:, None]
        shear = (np.abs(strips.shear_flows[:, :2] @ [s.Qy, s.Qx]) / strength).max(0)
        # A free edge takes about a third of the force that a wall does elsewhere.
        edge = self.prestress.length - rod.size if self.prestress.span.ends[1] == "free" else math.inf
        forces = 3 * math.hypot(*load.tip) + sum(math.hypot(*P) * (3 if z > edge else 1) for z, *P in load.point_loads)
        return self.highest * shear, self.highest * forces * rod.size / (2 * plate.min())

    def _estimates(self, more: float = 0.0) -> list[Found]:
        """The rod's modes, each less its loss in the strips, and a further loss `more`."""
        modes, found = self.rod_modes, []
        if modes.failure:
            raise ValueError(modes.failure)
        for i, factor in enumerate(self.factors):
            kept = 1 / (1 + self._loss(i) + more)
            shape, thrust, weakened = (
                partial(modes.shape, i),
                partial(modes.thrust, i),
                partial(operator.lt, kept, WEAK),
            )
            found.append(Found(factor * kept, shape, thrust=thrust, weakened=weakened))
        return found

    def _loss(self, i: int) -> float:
        """By what share the strips are more flexible than the rod, at the worst station, in a sine wave like mode i.

        If the ends or the load let the mode reach a higher stress than that wave does, the loss grows with the gain.
        """
        rod, classical, n, loss = self.prestress.rod, self.factors[i], self.rod_modes.waves(i), 0.0
        if n * rod.size * LONGEST < np.pi * rod.radius:
            return loss
        k = (1.01 if abs(n - 1) < 0.01 else n) / rod.radius
        tables = [stressed.rigid(rod, k) for stressed in self.stations]
        least = min(table[0] for table in tables)
        for stressed, table in zip(self.stations, tables, strict=True):
            if table[0] <= min(1e3 * classical, max(classical, 1.01 * least)):
                branch = int(np.abs(np.log(table / classical)).argmin()) if i else 0  # a higher root of the same wave
                gain = 1 if self.prestress.span.is_ring else max(1, classical / table[branch])
                for wave in stressed.buckle(k, branch + 1)[branch:]:
                    loss = max(loss, gain * (table[branch] / wave.factor - 1))
        return loss


def _sine_strips(rod: WallRod) -> Strips:
    return strips_of(rod, counted_in_a_sine(rod.section))


def _sine(stressed: Stressed, wave: Wave, prestress: Prestress) -> Found:
    strips = stressed.strips

    def course(where: FloatArray) -> FloatArray:
        phase = wave.k * prestress.length * where[:, None]
        return np.where(strips.contour.in_plane, np.sin(phase), np.cos(phase)) * wave.vector

    def weakened() -> bool:
        return wave.factor < WEAK * stressed.rigid(prestress.rod, wave.k)[0]

    return Found(wave.factor, None, strips, course, np.pi / wave.k, weakened=weakened)


def _whole(strips: Strips, mode: WholeMode, length: float, classical: float) -> Found:
    return Found(
        mode.factor, None, strips, lambda where: mode.course(length * where), None, lambda: mode.thrust,
        lambda: mode.factor < WEAK * classical,
    )  # fmt: skip


def curve(rod: Rod, span: Span, load: Load, waves: FloatArray, classical: bool) -> FloatArray:
    """The lowest factor for each number of waves to a full circle, under the stresses of the worst section."""
    if classical or not isinstance(rod, WallRod):
        return _sines(Prestress(rod, span, load), load, waves)
    check_full_theory(rod)
    strips, prestress, ks = _sine_strips(rod), Prestress(solid(rod), span, load), waves / rod.radius
    factors = np.full(len(ks), np.inf)
    short = np.flatnonzero(ks * rod.size * LONGEST > np.pi)
    if len(short) < len(ks) or not strips.contour.folds:
        factors = _sines(prestress, load, waves)
    gains = np.ones(len(ks))
    if load.behaviour != "dead":  # the strips' loads are dead
        turning, dead = (_sines(prestress, each, waves) for each in (load, replace(load, behaviour="dead")))
        np.divide(turning, dead, out=gains, where=np.isfinite(dead) & np.isfinite(turning))
    for stressed in (Stressed(strips, station, load) for station in prestress.stations()):
        for i in short:
            for wave in stressed.buckle(ks[i]):
                gain = gains[i] if gains[i] != 1 and strips.distortion(wave.vector) < RIPPLE else 1
                factors[i] = min(factors[i], gain * wave.factor)
    return factors


def _sines(prestress: Prestress, load: Load, waves: FloatArray) -> FloatArray:
    none = np.zeros(1)
    even = (station.resultants._replace(T=none, Qx=none, Qy=none) for station in prestress.stations())
    return np.min([sine_factors(prestress.rod, resultants, load, waves, "energy") for resultants in even], axis=0)


@lru_cache(maxsize=64)
def solid(rod: WallRod) -> WallRod:
    """The rod with the torsional stiffness of its solid walls."""
    return replace(rod, G=(1 - torsion_losses(rod.section)[1]) * rod.G)
