"""What a wall needs beyond E and G: its stiffness across the member, and what its thickness costs in torsion."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.rod import WallRod
from stabilitybook.curved_buckling.section import Section


def across_the_grain(E: float, G: float) -> tuple[float, float]:
    """A wall's plate modulus across the member, and Poisson's ratio.

    Up to E = 3 G the material is isotropic. Beyond that it has a grain, and its modulus across is taken as 9 G²/E.
    That is E/28 for softwood, whose E/G is 16, and is cautious for a material with fibres in both directions.
    """
    nu = min(0.5, max(0.0, E / (2 * G) - 1))
    share = min(1.0, (3 * G / E) ** 2)
    return share * E / (1 - share * nu**2), nu


@lru_cache(maxsize=256)
def torsion_losses(section: Section) -> tuple[FloatArray, float]:
    """The share of b t³/3 that its thickness costs each flat wall in St Venant's torsion, and the whole section.

    The shear flow turns round at each free edge, which costs 0.105 t⁴, and swells where three walls meet.
    """
    nodes, walls = section._flat_walls
    ends, t = np.array([wall[:2] for wall in walls]), np.array([wall[2] for wall in walls])
    width, lost = np.hypot(*(nodes[ends[:, 1]] - nodes[ends[:, 0]]).T), np.zeros(len(t))
    for node in range(len(nodes)):
        here = t[meet := (ends == node).any(1)]
        if len(here) == 1:
            lost[meet] += 0.105 * here**4 * (1 - (here / width.sum()) ** 4 / 12)
        else:
            lost[meet] -= 0.09 * (len(here) - 2) * here.max() ** 3 * here.min() * here**4 / (here**4).sum()
    thin = width * t**3 / 3
    losses = np.minimum(0.6, lost / thin)
    whole = float(losses @ thin / thin.sum())
    return (losses, whole) if whole > 0 else (0 * losses, 0.0)


def counted_in_a_sine(section: Section) -> float:
    """How much of those losses a single sine wave counts. It is to agree with other finite strip programs.

    Those know only thin walls. So where walls meet, a loss of up to 4% is left out, which fillets and welds more
    than make up for. From 7% on, all of it counts. An angle has no warping stiffness to share the work, so both of
    its limits are half as large.
    """
    losses, whole = torsion_losses(section)
    least, most = (0.02, 0.035) if len(losses) == 2 else (0.04, 0.07)
    return 1.0 if len(losses) == 1 else min(1.0, max(0.0, (whole - least) / (most - least)))


@lru_cache(maxsize=64)
def solid(rod: WallRod) -> WallRod:
    """The rod with the torsional stiffness of its solid walls."""
    return replace(rod, G=(1 - torsion_losses(rod.section)[1]) * rod.G)
