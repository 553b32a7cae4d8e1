"""What a wall needs beyond E and G: its stiffness across the member, and what its thickness costs in torsion."""

import math
from functools import lru_cache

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
def torsion_ratio(section: Section) -> float:
    """The solid section's St Venant constant over Σ b t³/3.

    The shear flow turns round at each free edge, which costs 0.105 t⁴, and swells where three walls meet.
    """
    nodes, pieces = section._midline
    meeting: list[list[float]] = [[] for _ in nodes]
    thin = length = 0.0
    for a, b, t in pieces:
        width = math.dist(nodes[a], nodes[b])
        thin, length = thin + width * t**3 / 3, length + width
        meeting[a].append(t)
        meeting[b].append(t)
    lost = sum(0.105 * ts[0] ** 4 * (1 - (ts[0] / length) ** 4 / 12) for ts in meeting if len(ts) == 1)
    gained = sum(0.09 * (len(ts) - 2) * max(ts) ** 3 * min(ts) for ts in meeting if len(ts) > 2)
    return min(1.0, max(0.4, 1 - (lost - gained) / thin))


def thin_ratio(ratio: float) -> float:
    """The torsion ratio of a single sine wave, which is to agree with other finite strip programs where it can.

    Those know only thin walls. So a loss of up to 4% is left out, which fillets and welds more than make up for.
    From 10% on, all of it counts.
    """
    loss = 1 - ratio
    return 1 - loss * min(1.0, max(0.0, (loss - 0.04) / 0.06))
