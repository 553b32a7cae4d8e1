"""What the figures and exercises of the three chapters on arches share: frames and hand formulas."""

import math
from typing import Any

import numpy as np

from stabilitybook.curved_buckling import Section, i_section
from stabilitybook.frames import Member, PlaneFrame

RIB = i_section(400, 200, 16, 10)
_STRAIGHT = Section(RIB, 1e12).constants()
EJ, EF = 210e3 * _STRAIGHT.J_x / 1e9, 210e3 * _STRAIGHT.F / 1e3  # the rib's stiffnesses in its plane, in kN and m


def circular_frame(
    radius: float, angle_deg: float, ends: str = "hinged", crooked: float = 0, pieces: int = 32
) -> PlaneFrame:
    """The rib as a polygon under a dead radial load of 1 kN/m, off its circle by one wave of amplitude `crooked`."""
    share, alpha = np.linspace(-0.5, 0.5, pieces + 1), math.radians(angle_deg)
    outward = np.column_stack([np.sin(alpha * share), np.cos(alpha * share)])
    nodes = outward * (radius + crooked * np.sin(2 * np.pi * share))[:, None]
    loads = -2 * radius * math.sin(alpha / pieces / 2) * outward
    support = {"hinged": "pinned", "clamped": "fixed"}[ends]
    members = [Member(i, i + 1, EJ, EF) for i in range(pieces)]
    return PlaneFrame(nodes, members, {0: support, pieces: support}, dict(enumerate(loads.tolist())))


def sine_frame(span: float, rise: float, EJ: float = EJ, EF: float = EF, crooked: float = 0) -> PlaneFrame:
    """A hinged half sine wave under a vertical load of the same shape, which is 1 at the crown."""
    share = np.linspace(0, 1, 41)
    nodes = np.column_stack([span * share, rise * np.sin(np.pi * share) + crooked * np.sin(2 * np.pi * share)])
    loads = {i: (0, -span / 40 * math.sin(np.pi * share[i])) for i in range(1, 40)}
    return PlaneFrame(nodes, [Member(i, i + 1, EJ, EF) for i in range(40)], {0: "pinned", 40: "pinned"}, loads)


def sine_arch_limit(span: float, rise: float, EJ: float, EF: float) -> tuple[float, float]:
    """The crown's height and the load at which the shallow `sine_frame` sways or peaks, whichever comes first."""
    r2, euler = EJ / EF, math.pi**2 * EJ / span**2
    a = math.sqrt(max(rise**2 - 16 * r2, (rise**2 - 4 * r2) / 3))
    return a, math.pi**2 * euler / span**2 * (rise - a + a * (rise**2 - a**2) / (4 * r2))


def tipping_load(B: float, C: float, radius: float, n: float, height: float = 0) -> float:
    """The dead radial load that tips a slender arch on forks, without Wagner's term."""
    roll = n**2 * (B + C) / (B + C * n**2)
    central = B / radius**3 * (n**2 - 1) ** 2 / (n**2 + B / C)
    return central / (1 + height / radius) / (1 + height / radius * (roll / n) ** 2)


def tipping_moment(B: Any, C: Any, radius: float, n: Any, sign: int) -> Any:
    """The size of the moment that tips a slender arch on forks: opening for `sign` 1, closing for −1."""
    return (np.sqrt((B - C) ** 2 / 4 + B * C * n**2) - sign * (B + C) / 2) / radius
