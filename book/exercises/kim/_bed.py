"""A pinned column on an elastic bed, by hand, for the exercises of two chapters."""

import math


def half_waves(L: float, EI: float, bed: float) -> tuple[float, dict[int, float]]:
    """An endless column's half-wave, and the load for the two whole numbers of them nearest to L, the lower first."""
    wave = math.pi * (EI / bed) ** 0.25
    fewer = max(1, math.floor(L / wave))
    loads = {n: EI * (n * math.pi / L) ** 2 + bed * (L / (n * math.pi)) ** 2 for n in (fewer, fewer + 1)}
    return wave, dict(sorted(loads.items(), key=lambda item: item[1]))
