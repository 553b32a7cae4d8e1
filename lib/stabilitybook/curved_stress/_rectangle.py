"""A rectangle's default stresses: plane stress while that holds across the width, and otherwise the solid's."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_stress import _formulas, _golovin
from stabilitybook.curved_stress._field import Field
from stabilitybook.curved_stress._meshes import GENTLEST_BEND, NOTCH, WIDEST
from stabilitybook.curved_stress._round import Round
from stabilitybook.curved_stress._solid import POISSON
from stabilitybook.curved_stress._stack import IntArray, Stack
from stabilitybook.curved_stress.results import Forces, Stresses, plain

# A bar up to this width over depth keeps its plane stress until that falls below this share of the solid's.
_NARROW, _CLOSE = 0.2, 0.96
# Beyond this radius over depth, the solid model of a wide strip loses its digits.
_FLATTEST = 3000


class Rectangle:
    """A stack of one width."""

    def __init__(self, stack: Stack | Round) -> None:
        self.stack = stack
        self.r1, self.b = stack.r1 / stack.y[-1], stack.b[0] / stack.y[-1]  # in depths

    @cached_property
    def _field(self) -> Field:
        return Field(self.stack, "I")

    def stresses(self, y: FloatArray, layer: IntArray, forces: Forces) -> Stresses:
        """The stresses at the distance `y` from the inner edge."""
        stack, r1, b = self.stack, self.r1, self.b
        gentle = r1 > GENTLEST_BEND
        plane = _formulas.curved(stack, y, layer, forces) if gentle else _golovin.rectangle(stack, y, forces)
        # Even a straight bar has more shear at its sides. This follows Saint-Venant's series, from just above.
        sides = 1 + 2 * POISSON / (1 + POISSON) * b * b / (b + 2)
        if b <= 0.4 * r1 and b * b <= 2 + 0.15 * r1:  # the solid has at most 3% more
            return replace(plane, _worst=replace(plane, shear=sides * plane.shear).equivalent)
        if not NOTCH <= r1 <= _FLATTEST or b >= WIDEST:
            # Beyond the solid model: add the most that it adds anywhere near its limits.
            share = min(1, b * b / r1 / 4) if r1 > 1 else 1
            raised = plane.tangential + share * (
                plane.tangential / 5 + np.copysign(forces.N / stack.F, plane.tangential)
            )
            plane = replace(plane, tangential=plain(raised))
            sides = 1.7 + min(sides - 1, 0.7 * r1**0.5)
            return replace(plane, _worst=replace(plane, shear=sides * plane.shear).equivalent)
        solid = self._field.stresses(y, layer, forces)
        if b > _NARROW:
            return solid
        least = _CLOSE * solid.tangential
        tangential = np.where(abs(plane.tangential) >= abs(least), plane.tangential, least)
        return replace(plane, tangential=plain(tangential), _worst=solid._worst)
