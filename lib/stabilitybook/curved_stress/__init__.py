"""Stresses in curved beams, after Ono (1955).

A section is a stack of rectangles, listed from the inside of the bend outwards, or a round bar. Tension is
positive. `M` is taken about the centroid and is positive when it stretches the inner edge, that is, when it
opens the bend. `Q` is the resultant of the shear stress: it points outwards on the face that looks towards
larger angles. Any consistent units will do.

>>> knee = CurvedSection(inner_radius=15, layers=[(12, 0.5), (0.5, 20), (12, 0.5)], flanges="I")
>>> round(knee.stresses(15, M=-103978, N=-653, Q=-653).tangential, -2)
-1700.0
>>> round(knee.stresses(15, M=-103978, N=-653, Q=-653, theory="classical").tangential)  # flanges held flat
-836
"""

from stabilitybook.curved_stress.exact import plane_stress
from stabilitybook.curved_stress.flange import Flange, bleich_mu, bleich_nu, effective_section
from stabilitybook.curved_stress.results import Forces, Peak, Peaks, Stresses
from stabilitybook.curved_stress.section import CurvedSection

__all__ = [
    "CurvedSection",
    "Flange",
    "Forces",
    "Peak",
    "Peaks",
    "Stresses",
    "bleich_mu",
    "bleich_nu",
    "effective_section",
    "plane_stress",
]
