"""How evenly spaced diaphragms keep a bent tube round. Ovalisations are shares of that without diaphragms."""

import cmath
from dataclasses import dataclass

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.built_up._layout import Values


@dataclass(frozen=True)
class Wall:
    """A tube's wall: along the tube a beam, on the bed that its rings make. `span` is the diaphragms' spacing."""

    decay_length: float
    radius: float
    poisson: float

    def ovalisation(self, span: FloatArray, at: FloatArray, wall_shear: bool) -> FloatArray:
        """At the share `at` of the way from one diaphragm to the next."""
        if wall_shear:
            return 1 - self._hold(span, at) / self._hold(span, 0.0)
        u = span / self.decay_length
        # ℓ⁴ζ''''/4 + ζ = 1 with ζ = ζ' = 0 at both ends. Waves that fade from each end cannot overflow.
        root = (-1 + 1j) * u
        wave = np.exp(root * at) + np.exp(root * (1 - at))
        end, slope = 1 + np.exp(root), (-1 + 1j) * -np.expm1(root)
        held = (wave * slope.conjugate()).imag / (end * slope.conjugate()).imag
        # For close diaphragms 1 − held cancels; there the ring's own stiffness is negligible.
        return np.where(u < 0.05, np.minimum(u, 1) ** 4 * (at * (1 - at)) ** 2 / 6, 1 - held)

    def _hold(self, span: FloatArray, at: Values) -> FloatArray:
        """The oval caused by a row of unit loads `span` apart, times `span`. Its mean along the tube is 1.

        The wall is a Timoshenko beam on a bed: a load of wavenumber q moves it by (1 + cq²)/(aq⁴ + cq² + 1).
        Each of the two partial fractions of that sums over the row to a pair of fading waves.
        """
        a, c = self.decay_length**4 / 4, (1 + self.poisson) * self.radius**2 / 2
        gap = cmath.sqrt(c * c - 4 * a) or 1e-6 * c  # the limit at a double root is smooth
        total = np.zeros((), complex)
        for square, sign in ((2 / (c + gap), 1), ((c + gap) / (2 * a), -1)):
            rate = cmath.sqrt(square)
            u = rate * span
            waves = (np.exp(-u * at) + np.exp(-u * (1 - at))) / -np.expm1(-u)
            total = total + sign * (1 - c * square) / gap * span / (2 * rate) * waves
        return total.real

    def mean_ovalisation(self, span: FloatArray, wall_shear: bool) -> FloatArray:
        if wall_shear:
            return 1 - 1 / self._hold(span, 0.0)
        u = span / self.decay_length
        fade = np.exp(-u)
        held = 2 / u * np.abs(np.expm1((-1 + 1j) * u)) ** 2 / (2 * fade * np.sin(u) - np.expm1(-2 * u))
        return np.where(u < 0.05, np.minimum(u, 1) ** 4 / 180, 1 - held)
