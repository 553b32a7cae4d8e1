"""The textbook formulas, cancellation and all, in 80-digit arithmetic."""

from functools import cache

import mpmath

mp = mpmath.mp.clone()
mp.dps = 80
_log = cache(mp.log)  # the layers below a point are the same for every point


class Ono:
    """Ono's formulas with every integral taken from the inner edge."""

    def __init__(self, inner_radius, layers):
        self.widths = [mp.mpf(b) for b, _ in layers]
        self.radii = [mp.mpf(inner_radius)]
        for _, depth in layers:
            self.radii.append(self.radii[-1] + depth)
        self.F, log, moment = self.integrals(self.radii[-1])
        self.rg, self.r0 = moment / self.F, self.F / log
        self.e = self.rg - self.r0

    def integrals(self, r):
        parts = [(b, lo, min(hi, r)) for b, lo, hi in zip(self.widths, self.radii, self.radii[1:], strict=False)]
        parts = [part for part in parts if part[1] < r]
        return (
            sum(b * (hi - lo) for b, lo, hi in parts),
            sum(b * _log(hi / lo) for b, lo, hi in parts),
            sum(b * (hi**2 - lo**2) / 2 for b, lo, hi in parts),
        )

    def stresses(self, r, layer, M, N, Q):
        """Tangential, radial, shear, and the three radial terms."""
        r, b, F, e, r0, rg = mp.mpf(r), self.widths[layer], self.F, self.e, self.r0, self.rg
        A, log, moment = self.integrals(r)
        S = rg * A - moment
        terms = [
            M * (r0 * log - A) / (b * F * e * r),
            N * A / (b * F * r),
            -N * r0 * (rg * log - A - S / r) / (b * F * e * r),
        ]
        return [N / F + M * (r0 - r) / (F * e * r), sum(terms), Q * r0 * S / (b * F * e * r**2), *terms]


def golovin(inner_radius, depth, r, M, N, Q):
    """Tangential, radial and shear stress in a rectangle of unit width, in the classical form."""
    a, r = mp.mpf(inner_radius), mp.mpf(r)
    c = a + depth
    log = mp.log(c / a)
    couple = 4 * (M - N * (a + c) / 2) / ((c**2 - a**2) ** 2 - 4 * a**2 * c**2 * log**2)
    shared = c**2 * mp.log(r / c) + a**2 * mp.log(a / r)
    inverse = a**2 * c**2 / r**2 * log
    force = 1 / (c**2 - a**2 - (a**2 + c**2) * log)
    shape = force * (r + a**2 * c**2 / r**3 - (a**2 + c**2) / r)
    return [
        -couple * (shared - inverse + c**2 - a**2) + N * force * (3 * r - a**2 * c**2 / r**3 - (a**2 + c**2) / r),
        -couple * (shared + inverse) + N * shape,
        Q * shape,
    ]


def bleich(parameter):
    """ν and μ, equations (40) and (41)."""
    z = 2 * mp.root(3, 4) * mp.sqrt(parameter)
    below = 2 + mp.cos(z) + mp.cosh(z)
    return 2 / z * (mp.sin(z) + mp.sinh(z)) / below, mp.sqrt(3) * (mp.cosh(z) - mp.cos(z)) / below


def flange_stress(parameter, share):
    """Equation (39) as the paper has it, at x = share × b."""
    b = mp.root(3, 4) * mp.sqrt(parameter)
    x = b * share
    top = (
        2 * mp.cosh(b) * mp.cos(x) * mp.cosh(b - x)
        + 2 * mp.cos(b) * mp.cos(b - x) * mp.cosh(x)
        + mp.sin(x) * mp.sinh(2 * b - x)
        - mp.sin(2 * b - x) * mp.sinh(x)
    )
    return top / (2 + mp.cos(2 * b) + mp.cosh(2 * b))
