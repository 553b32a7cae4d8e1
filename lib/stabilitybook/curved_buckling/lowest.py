"""The lowest modes of all: global, distortional or local.

Between forks and under uniform stress every mode is one sine wave, and the strips give it. `general` has the rest.
"""

import math
from functools import partial

import numpy as np

from stabilitybook.curved_buckling.eigen import rod_buckling
from stabilitybook.curved_buckling.found import Found, found_in_sine, found_in_whole
from stabilitybook.curved_buckling.general import Search
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.plates import solid
from stabilitybook.curved_buckling.rod import Rod, WallRod
from stabilitybook.curved_buckling.shallow import sinking_ratio
from stabilitybook.curved_buckling.span import Span
from stabilitybook.curved_buckling.strips import LONGEST, sine_strips, strips_of
from stabilitybook.curved_buckling.validity import (
    MOST_STRAIN,
    check_buckling,
    check_full_theory,
    small_strain_share,
    too_few,
    twist_limit,
)
from stabilitybook.curved_buckling.waves import Prestress, Stressed, lowest_waves
from stabilitybook.curved_buckling.whole import LONGEST_WHOLE, Detail, WholeMember, graded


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
    # No mode is wanted beyond the factor at which the member has twisted too far, and looking for one is slow.
    found = modes_below(rod, prestress, count, twist_limit(prestress)[1] if count == 1 else math.inf)
    if span.is_arch and found:
        ratio = sinking_ratio(
            strips_of(rod), prestress, found[0].factor, found[0].thrust() if found[0].thrust else None
        )
        found = [each._replace(factor=ratio * each.factor) for each in found]
    check_buckling(prestress, found[0].factor if found else math.inf)
    if len(found) < count:
        raise too_few(len(found))
    share = small_strain_share(prestress, found[0].factor)
    return [each._replace(factor=share * each.factor) for each in found]


def modes_below(rod: WallRod, prestress: Prestress, count: int, bound: float) -> list[Found]:
    """Up to `count` of the lowest modes with factors below `bound`, leaving out all movement before buckling."""
    if not (strain := np.abs(prestress.strains).max()) > 1e-200:
        return []
    bound = min(bound, MOST_STRAIN / strain)
    if prestress.is_uniform and prestress.length < LONGEST * rod.size and (strips := sine_strips(rod)).contour.folds:
        stressed = Stressed(strips, prestress.stations()[0], prestress.load)
        waves = lowest_waves(stressed, np.pi / prestress.length, 1, count, bound, lambda _: True)
        found = [found_in_sine(stressed, wave, prestress) for wave in waves]
        return _with_end_zones(stressed, prestress, found) if found else found
    found = Search(strips_of(rod), prestress, count, bound).modes()
    return sorted((each for each in found if each.factor < bound), key=lambda each: each.factor)[:count]


def _with_end_zones(stressed: Stressed, prestress: Prestress, sines: list[Found]) -> list[Found]:
    """The walls of a curved member cannot curl at its supports. If that costs over 5%, the whole member counts.

    An I, whose flanges curl evenly on both sides of its web, loses less.
    """
    strips, length = stressed.strips, prestress.length
    if prestress.span.is_straight or strips.contour.is_i or length > LONGEST_WHOLE * strips.rod.size:
        return sines
    ends = [Detail(z, 3 * strips.rod.size, strips.rod.size / 3) for z in (0, length)]
    whole = WholeMember(strips, prestress.span, prestress.load, graded(strips, prestress.span, ends)).modes(len(sines))
    if len(whole) < len(sines) or 1.05 * whole[0].factor > sines[0].factor:
        return sines
    return [found_in_whole(strips, mode, length, stressed.rigid(prestress.rod, np.pi / length)[0]) for mode in whole]
