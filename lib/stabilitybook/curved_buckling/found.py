"""A buckling factor, with what is needed to draw its mode if anyone asks."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.rod import Fields
from stabilitybook.curved_buckling.strips import Strips, Wave
from stabilitybook.curved_buckling.waves import Prestress, Stressed
from stabilitybook.curved_buckling.whole import WholeMode

WEAK = 0.8  # a curved member that keeps less of its classical factor distorts, even if too little to be seen


class Found(NamedTuple):
    """A factor and its mode: either the rod's `shape`, or the `course` of the unknowns of `strips`.

    Both take shares of the span. `thrust` is the share of the mode that the normal force drives, where that is known.
    `weakened` says whether the section's flexibility has cost it much.
    """

    factor: float
    shape: Callable[[FloatArray], Fields] | None = None
    strips: Strips | None = None
    course: Callable[[FloatArray], FloatArray] | None = None
    half_wavelength: float | None = None
    thrust: Callable[[], float] | None = None
    weakened: Callable[[], bool] = bool


def found_in_sine(stressed: Stressed, wave: Wave, prestress: Prestress) -> Found:
    """A sine wave of the strips."""
    strips = stressed.strips

    def course(where: FloatArray) -> FloatArray:
        phase = wave.k * prestress.length * where[:, None]
        return np.where(strips.contour.in_plane, np.sin(phase), np.cos(phase)) * wave.vector

    def weakened() -> bool:
        return wave.factor < WEAK * stressed.rigid(prestress.rod, wave.k)[0]

    return Found(wave.factor, None, strips, course, np.pi / wave.k, weakened=weakened)


def found_in_whole(strips: Strips, mode: WholeMode, length: float, classical: float) -> Found:
    """A mode of the whole member, whose rod buckles at the factor `classical`."""
    return Found(
        mode.factor, None, strips, lambda where: mode.course(length * where), None, lambda: mode.thrust,
        lambda: mode.factor < WEAK * classical,
    )  # fmt: skip
